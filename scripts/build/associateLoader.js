const { parse } = require("./metadata");

/** Binds each @customfunction to its id. The guard lets the pane's page load where office.js did not. */
module.exports = async function associateLoader(source) {
  const { associate } = await parse(this.resourcePath);
  const calls = associate.map(({ id, functionName }) => `CustomFunctions.associate("${id}", ${functionName});`);
  return `${source}\nif (typeof CustomFunctions !== "undefined") {\n${calls.join("\n")}\n}\n`;
};
