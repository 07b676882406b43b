// Draws assets/icon.svg in the sizes that the manifest names.
const fs = require("node:fs");
const path = require("node:path");
const { launchChromium } = require("./chromium");

const ASSETS = path.join(__dirname, "../assets");

async function main() {
  const browser = await launchChromium();
  for (const size of [16, 32, 64, 80]) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(
      `<style>body{margin:0}svg{display:block}</style>${fs.readFileSync(path.join(ASSETS, "icon.svg"))}`,
    );
    await page.screenshot({ path: path.join(ASSETS, `icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

main();
