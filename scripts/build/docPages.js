const fs = require("node:fs");
const path = require("node:path");
const { anchorOf } = require("./metadata");

const DOCS = path.join(__dirname, "../../docs");
const STYLE = `
:root { color-scheme: light dark }
body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 56rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .6rem; text-align: left; vertical-align: top }
code, pre { background: #8882; border-radius: 3px; padding: .1rem .25rem } pre { overflow: auto; padding: .6rem } pre code { background: none; padding: 0 }
h2, h3 { margin-top: 2.2rem } img { max-width: 100% }`;

/** The manual as web pages, by file name, for the help links in Excel. */
async function docPages() {
  const { marked } = await import("marked");
  const names = fs.readdirSync(DOCS).filter((name) => name.endsWith(".md"));
  return names.map((name) => {
    const markdown = fs.readFileSync(path.join(DOCS, name), "utf8");
    const body = marked
      .parse(markdown)
      .replace(
        /<(h[23])>(.*?)<\/\1>/g,
        (_, tag, text) => `<${tag} id="${anchorOf(text.replace(/<.*?>|&.*?;/g, ""))}">${text}</${tag}>`,
      )
      .replace(/href="([\w-]+)\.md/g, 'href="$1.html');
    const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="../assets/icon-32.png">`;
    const title = `<title>${/^# (.*)/.exec(markdown)[1]} · Beltwright</title>`;
    return [
      `docs/${name.replace(/md$/, "html")}`,
      `<!doctype html><html lang="en">${head}${title}<style>${STYLE}</style><main>${body}</main></html>`,
    ];
  });
}

module.exports = { docPages };
