// `npm run check:catalogue`: every table entry against the values in database-knotinfo, and against identification.
import { attempt, fail, python, run } from "./shell.mjs";

const DUMP = `
import json
from database_knotinfo import link_list
keys = "name determinant signature jones_polynomial conway_polynomial pd_notation pd_notation_vector".split()
print(json.dumps([{key: row.get(key) for key in keys} for row in link_list()[2:] + link_list(proper_links=True)[1:]]))`;

/**
 * A polynomial such as `2/x^3-t^(-2)+ 5*z` as sorted [power, coefficient] pairs. LinkInfo's x is √t.
 * @param {string} text @returns {string}
 */
function terms(text) {
  const plain = text
    .replace(/[\s*]/g, "")
    .replace(/\^\(?-(\d+)\)?/g, "^~$1")
    .replace(/[()]/g, "");
  const pairs = (plain.match(/[+-]?[^+-]+/g) ?? []).map((term) => {
    const [, sign, size, slash, variable, power = "1"] =
      /^([+-]?)(\d*)(\/?)([txz]?)(?:\^(~?\d+))?$/.exec(term) ?? fail(`Cannot read ${text}`);
    return [
      variable
        ? Number(power.replace("~", "-")) * (slash ? -1 : 1) * (variable === "x" ? 0.5 : 1)
        : 0,
      Number(`${sign}${size || 1}`),
    ];
  });
  return pairs
    .filter(([, size]) => size !== 0)
    .sort(([a], [b]) => a - b)
    .join(" ");
}

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const rows = JSON.parse(
  attempt(python("tables", ["database-knotinfo"]), ["-c", DUMP]) ??
    fail("Could not read database-knotinfo."),
);
const { identify, parseLink } = await import("pottsknot");
/** @type {Record<string, { checked: number, wrong: string[] }>} */
const tally = {};
for (const row of rows) {
  const link = await parseLink(row.name);
  const found = (await identify(link)).matches.some(
    ([first, ...rest]) => first?.name === row.name && first.plain && rest.length === 0,
  );
  const pairs = {
    "PD code": [
      link.toPd(),
      (row.pd_notation ?? row.pd_notation_vector)
        .replaceAll("{", "[")
        .replaceAll("}", "]")
        .replaceAll(" ", ""),
    ],
    determinant: [link.determinant(), row.determinant],
    signature: [link.signature(), row.signature],
    Jones: [link.jones().join(" "), row.jones_polynomial && terms(row.jones_polynomial)],
    Conway: [link.conway().join(" "), row.conway_polynomial && terms(row.conway_polynomial)],
    "identifies itself": [found, true],
  };
  link.free();
  for (const [what, [ours, theirs]] of Object.entries(pairs)) {
    tally[what] ??= { checked: 0, wrong: [] };
    tally[what].checked++;
    if (String(ours) !== String(theirs))
      tally[what].wrong.push(`${row.name}: ${ours} here, ${theirs} there`);
  }
}
for (const [what, { checked, wrong }] of Object.entries(tally))
  console.log(
    [`${what}: ${checked - wrong.length} of ${checked} agree`, ...wrong.slice(0, 5)].join("\n  "),
  );
process.exitCode = Object.values(tally).some(({ wrong }) => wrong.length > 0) ? 1 : 0;
