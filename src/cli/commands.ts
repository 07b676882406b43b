import { readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { serve } from "./serve";
import { writeSite } from "./site";
import { UsageError } from "./UsageError";

export const FLAGS = {
  serve: { port: { type: "string" }, excel: { type: "boolean" } },
  site: {
    url: { type: "string" },
    out: { type: "string" },
    "office-js": { type: "string" },
    "two-manifests": { type: "boolean" },
  },
} as const;

const USAGE = `Usage:
  beltwright serve [--port N] [--excel]
      Serves the playground and the add-in on this machine only.
      --excel          use HTTPS with the Office development certificates, as Excel needs

  beltwright site --url https://… --out DIR [--office-js https://…/office.js] [--two-manifests]
      Writes a static site, and its manifest, for that address.
      --office-js      load a self-hosted office.js instead of Microsoft's
      --two-manifests  write a BELT and a VBELT add-in, for a host that insists on a namespace`;

export function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port: ${JSON.stringify(text)} is not a port; give a number up to 65535.`);
}

async function serveCommand(args: string[]): Promise<string> {
  const { port, excel } = parseArgs({ args, options: FLAGS.serve }).values;
  const { url } = await serve({ port: readPort(port), excel });
  const manifest = excel ? `\nManifest for Excel: ${url}manifest.xml` : "";
  return `Playground: ${url}playground.html${manifest}\nPress Ctrl+C to stop.`;
}

function siteCommand(args: string[]): string {
  const { url, out, ...flags } = parseArgs({ args, options: FLAGS.site }).values;
  if (!url) throw new UsageError("--url is missing; give the address that the site will have.");
  if (!out) throw new UsageError("--out is missing; name a new or empty folder.");
  const manifests = writeSite({ url, out, officeJs: flags["office-js"], twoManifests: flags["two-manifests"] });
  return `Wrote ${out}. Publish it at ${url} with the header Access-Control-Allow-Origin: *, then deploy ${manifests.join(" and ")}.`;
}

/** Runs a command line and returns what to print. */
export async function run(argv: string[]): Promise<string> {
  const [command = "help", ...args] = argv;
  if (command === "help" || argv.includes("--help") || argv.includes("-h")) return USAGE;
  if (command === "--version")
    return JSON.parse(readFileSync(path.join(__dirname, "../../package.json"), "utf8")).version;
  if (command === "serve") return serveCommand(args);
  if (command === "site") return siteCommand(args);
  throw new UsageError(`${JSON.stringify(command)} is not a command.\n${USAGE}`);
}

/** Node's own errors about flags and files have a code and a message that is plain enough. */
export function reportFailure(error: unknown): void {
  const plain = error instanceof UsageError || (error instanceof Error && "code" in error);
  console.error(plain ? `beltwright: ${error.message}` : error);
  process.exitCode = 1;
}
