// Builds, then sideloads into desktop Excel where that is installed, or else serves the playground.
const { execSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");

const ROOT = path.join(__dirname, "..");

function hasDesktopExcel() {
  if (process.platform === "darwin") return fs.existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

async function sideload(port) {
  const { serve } = require("../lib/cli/serve");
  const { siteFiles } = require("../lib/cli/siteFiles");
  const { AppType, startDebugging, stopDebugging } = require("office-addin-debugging");
  await require("office-addin-dev-certs").ensureCertificatesAreInstalled();
  const { url, close } = await serve({ excel: true, port });
  const manifest = path.join(ROOT, ".cache/manifest.xml");
  fs.mkdirSync(path.dirname(manifest), { recursive: true });
  fs.writeFileSync(manifest, siteFiles({ url }).get("manifest.xml"));
  try {
    await startDebugging(manifest, {
      appType: AppType.Desktop,
      app: "excel",
      enableDebugging: false,
      enableLiveReload: false,
    });
  } catch (error) {
    close();
    throw error;
  }
  console.log(`Beltwright is sideloaded from ${url}. Press Ctrl+C to stop and remove it.`);
  process.once("SIGINT", () => stopDebugging(manifest).finally(close));
}

function main() {
  const { values, positionals } = parseArgs({ options: { port: { type: "string" } }, allowPositionals: true });
  const target = positionals[0] ?? (hasDesktopExcel() ? "excel" : "playground");
  if (target === "excel" && !["win32", "darwin"].includes(process.platform)) {
    console.error(
      "Desktop Excel runs only on Windows and macOS. Use npm run playground, or see docs/install.md for the web.",
    );
    process.exit(1);
  }
  console.log("Building; this takes about a minute.");
  execSync("npm run --silent build", { cwd: ROOT, stdio: "inherit" });

  const { readPort, reportFailure, run } = require("../lib/cli/commands");
  const start = async () => {
    if (target === "excel") return sideload(readPort(values.port));
    console.log(await run(["serve", ...(values.port ? ["--port", values.port] : [])]));
  };
  start().catch(reportFailure);
}

main();
