import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { homedir } from "node:os";
import path from "node:path";
import { siteFiles, type SiteFiles } from "./siteFiles";
import { UsageError } from "./UsageError";

const DEFAULT_PORT = 3000;
const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

export interface ServeRequest {
  port?: number;
  /** HTTPS with the Office development certificates, as Excel needs. */
  excel?: boolean;
}

export interface Serving {
  /** Ends in a slash. */
  url: string;
  close: () => void;
}

function developmentCertificates(): https.ServerOptions {
  const [key, cert] = ["localhost.key", "localhost.crt"].map((name) =>
    path.join(homedir(), ".office-addin-dev-certs", name),
  );
  if (existsSync(key) && existsSync(cert)) return { key: readFileSync(key), cert: readFileSync(cert) };
  throw new UsageError("Excel needs the Office development certificates; run: npx office-addin-dev-certs install");
}

/** A request can only name a key of `files`, so it never reaches the file system. */
function answer(files: SiteFiles, request: http.IncomingMessage, response: http.ServerResponse): void {
  response.setHeader("Access-Control-Allow-Origin", "*");
  response.setHeader("Cache-Control", "no-cache");
  response.setHeader("X-Content-Type-Options", "nosniff");
  const name = (request.url ?? "/").split("?")[0].slice(1) || "playground.html";
  const content = files.get(name);
  if (request.method === "OPTIONS") {
    // Excel on the web asks first before it fetches from a private address.
    response
      .writeHead(204, { "Access-Control-Allow-Headers": "*", "Access-Control-Allow-Private-Network": "true" })
      .end();
  } else if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD, OPTIONS" }).end();
  } else if (content === undefined) {
    response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found");
  } else {
    response
      .writeHead(200, { "Content-Type": CONTENT_TYPES[path.extname(name)] ?? "application/octet-stream" })
      .end(content);
  }
}

async function listen(server: http.Server, { port, excel }: ServeRequest): Promise<number> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    // The playground can move to any port; Excel must find the add-in where its manifest says.
    if (port === undefined && !excel) return listen(server, { port: 0 });
    const state = code === "EACCES" ? "is not open to this user" : "is in use";
    throw new UsageError(`Port ${port ?? DEFAULT_PORT} ${state}; free it, or choose another with --port.`);
  }
}

/** Serves the built add-in and playground on loopback. */
export async function serve(request: ServeRequest, build?: string): Promise<Serving> {
  const server = request.excel ? https.createServer(developmentCertificates()) : http.createServer();
  const close = (): void => {
    server.close();
    server.closeAllConnections();
  };
  const url = `${request.excel ? "https" : "http"}://localhost:${await listen(server, request)}/`;
  try {
    const files = siteFiles({ url }, build);
    server.on("request", (incoming, response) => answer(files, incoming, response));
  } catch (error) {
    close();
    throw error;
  }
  return { url, close };
}
