// Run in a fresh process. Prints the milliseconds from functions.js's text to its first answer.
const { microsoftRuntime, readBuilt } = require("../test/support/addIn");

const CustomFunctions = microsoftRuntime();
const bundle = readBuilt("functions.js");
const start = performance.now();
new Function("CustomFunctions", bundle)(CustomFunctions);
CustomFunctions._association.mappings["VBELT.COUNT"](...["B", 22, 1200, 250, 455, 1.3, 610].map((value) => [[value]]));
console.log(performance.now() - start);
