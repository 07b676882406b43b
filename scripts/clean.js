const fs = require("node:fs");
const path = require("node:path");

for (const folder of ["dist", "lib"]) fs.rmSync(path.join(__dirname, "..", folder), { recursive: true, force: true });
