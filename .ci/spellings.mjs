// Runs every case of the reference suite of spellings.
//
// A case whose `link` is null must be refused. recognise.mjs scores such a case as wrong without
// reading it, whatever the package would do. So those cases are tried here, and all the others are
// given to recognise.mjs as they stand.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isLinkError, parseLink } from "pottsknot";
import { fail, run } from "../scripts/shell.mjs";

const lines = readFileSync("../shared/reference/recognise/spellings.jsonl", "utf8")
  .trim()
  .split("\n");
const mustBeRefused = (/** @type {string} */ line) => JSON.parse(line).link === null;

const refusals = lines.filter(mustBeRefused).map((line) => JSON.parse(line).input);
for (const input of refusals) {
  const isRefused = await parseLink(input).then(() => false, isLinkError);
  if (!isRefused) fail(`spellings: ${JSON.stringify(input)} should be refused with a LinkError.`);
}
console.log(`spellings: ${refusals.length} that must be refused are refused`);

const folder = mkdtempSync(join(tmpdir(), "spellings-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const others = lines.filter((line) => !mustBeRefused(line));
writeFileSync(join(folder, "spellings.jsonl"), others.join("\n"));
run(process.execPath, ["../shared/recognise.mjs", "spellings", "--data", folder]);
