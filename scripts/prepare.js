// npm runs this for `npm pack`, for an install from a git URL, and for `npm ci` in the checkout.
// Only the first two need a build.
const { execSync } = require("node:child_process");
const path = require("node:path");

const root = path.join(__dirname, "..");
const packing = ["pack", "publish"].includes(process.env.npm_command);
const installingHere = path.resolve(process.env.INIT_CWD ?? root) === root;

// The build's output goes to stderr, since `npm pack` prints the tarball's name on stdout.
if (packing || !installingHere) execSync("npm run build", { cwd: root, stdio: ["ignore", 2, 2] });
