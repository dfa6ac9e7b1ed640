// `npm run check:catalogue`: every table entry against the values in database-knotinfo, and against
// identification.
import { readPolynomial, tableRows } from "./knotinfo.mjs";
import { run } from "./shell.mjs";

const COLUMNS = [
  "name",
  "determinant",
  "signature",
  "jones_polynomial",
  "conway_polynomial",
  "pd_notation",
  "pd_notation_vector",
];
const SHOWN = 5;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { identify, parseLink } = await import("pottsknot");

/** @type {Map<string, { checked: number, wrong: string[] }>} */
const tallies = new Map();

/** @type {(what: string, name: string, ours: unknown, theirs: unknown) => void} */
function compare(what, name, ours, theirs) {
  const tally = tallies.get(what) ?? { checked: 0, wrong: [] };
  tallies.set(what, tally);
  tally.checked++;
  if (String(ours) !== String(theirs)) tally.wrong.push(`${name}: ${ours} here, ${theirs} there`);
}

/** @param {Record<string, any>} row */
async function checkValues(row) {
  const { name } = row;
  const link = await parseLink(name);
  const cell = row.pd_notation ?? row.pd_notation_vector;
  const pd = cell.replaceAll("{", "[").replaceAll("}", "]").replaceAll(" ", "");
  compare("PD code", name, link.toPd(), pd);
  compare("determinant", name, link.determinant(), row.determinant);
  compare("signature", name, link.signature(), row.signature);
  compare("Jones", name, link.jones(), readPolynomial(row.jones_polynomial));
  compare("Conway", name, link.conway(), readPolynomial(row.conway_polynomial));

  const { matches } = await identify(link);
  const isItself = matches.some(
    ([first, ...others]) => first?.name === name && first.plain && others.length === 0,
  );
  compare("identifies itself", name, isItself, true);
  link.free();
}

for (const row of tableRows(COLUMNS)) await checkValues(row);

for (const [what, { checked, wrong }] of tallies) {
  console.log(`${what}: ${checked - wrong.length} of ${checked} agree`);
  for (const line of wrong.slice(0, SHOWN)) console.log(`  ${line}`);
  if (wrong.length > 0) process.exitCode = 1;
}
