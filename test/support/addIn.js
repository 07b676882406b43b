const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const BUILD = path.join(__dirname, "../../.cache/add-in");
const RUNTIME = require.resolve("@microsoft/office-js/dist/custom-functions-runtime.js");

/** Microsoft's own CustomFunctions object, loaded with the least window that it starts in. */
function microsoftRuntime() {
  const nothing = () => {};
  const element = () => ({
    src: "./custom-functions-runtime.js",
    getAttribute: nothing,
    setAttribute: nothing,
    appendChild: nothing,
  });
  const window = {
    console,
    setTimeout: nothing,
    clearTimeout: nothing,
    addEventListener: nothing,
    location: { href: "", search: "", hash: "", protocol: "https:" },
    navigator: { userAgent: "" },
    history: {},
    document: { getElementsByTagName: () => [element()], createElement: element, addEventListener: nothing },
  };
  window.window = window.self = window.top = window.parent = window;
  vm.runInNewContext(fs.readFileSync(RUNTIME, "utf8"), window);
  return window.CustomFunctions;
}

/** The built functions.js, with no global of ours but CustomFunctions, and what it associated. */
function loadAddIn(folder = BUILD) {
  const CustomFunctions = microsoftRuntime();
  const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
  const globals = { CustomFunctions };
  vm.runInNewContext(read("functions.js"), globals);
  return {
    CustomFunctions,
    globals,
    metadata: JSON.parse(read("functions.json")),
    help: JSON.parse(read("function-help.json")),
    implementation: (id) => CustomFunctions._association.mappings[id],
  };
}

module.exports = { BUILD, loadAddIn, microsoftRuntime };
