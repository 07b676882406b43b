const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

function onPath(name) {
  return process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find(fs.existsSync);
}

/** The browser that CHROMIUM names, or Chromium on the PATH, or else the installed Chrome. */
function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? onPath("chromium") ?? onPath("chromium-browser");
  return chromium.launch({ args: QUIET, ...(executablePath ? { executablePath } : { channel: "chrome" }) });
}

module.exports = { launchChromium };
