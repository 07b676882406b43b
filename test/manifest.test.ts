import fs from "node:fs";
import path from "node:path";
import { OfficeAddinManifest } from "office-addin-manifest";
import { BUILD, readBuilt } from "./support/addIn";
import { expectSoundManifest } from "./support/manifestRules";

const manifest = readBuilt("manifest.xml");
const page = fs.readFileSync("src/taskpane/taskpane.html", "utf8");
// These tests build only the functions; the browser tests hold the whole build to the same rules.
const isBuilt = (name) => name === "taskpane.html" || fs.existsSync(path.join(BUILD, name));

test("the manifest keeps Excel's rules", () => {
  expectSoundManifest(manifest, "https://localhost:3000/", isBuilt);
});

test.each([
  ["a resid that does not resolve", ['resid="Group.Label"', 'resid="Nothing"']],
  ["another page for the function file", ['<FunctionFile resid="Page.Url"', '<FunctionFile resid="Help.Url"']],
  ["an empty string", ['DefaultValue="Belt drives"', 'DefaultValue=""']],
  ["a missing icon", ["icon-80.png", "icon-81.png"]],
  ["elements out of order", [/(<Version>.*)\n(.*<ProviderName>.*)/, "$2\n$1"]],
])("the rules catch %s", (_, [from, to]: any) => {
  expect(() => expectSoundManifest(manifest.replace(from, to), "https://localhost:3000/", isBuilt)).toThrow();
});

test("it has no namespace, so that both prefixes come from the names", () => {
  expect(manifest).not.toMatch(/<Namespace/);
});

test("Microsoft's own reader takes it, at the package's version", async () => {
  const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  expect(await OfficeAddinManifest.readManifestFile("manifest.xml")).toMatchObject({
    hosts: ["Workbook"],
    officeAppType: "TaskPaneApp",
    version: `${version}.0`,
  });
});

test("the shared page loads office.js from Microsoft, then the functions", () => {
  expect([...page.matchAll(/<script src="(.*?)"/g)].map(([, source]) => source)).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
  ]);
});
