// `npm start`: installs what is missing, builds, and serves the explorer. Needs only Node.
import { run } from "./shell.mjs";

run(process.execPath, ["scripts/build.mjs"]);
run(process.execPath, ["dist/cli.js", ...process.argv.slice(2)]);
