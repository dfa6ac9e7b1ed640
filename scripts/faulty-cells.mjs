// The cells of database-knotinfo that do not give their own link, each with the evidence that the
// fault is in the cell. `npm run check:catalogue` fails if any other cell does not give its link,
// or if one of these has another outcome than is listed.

/**
 * @typedef {object} FaultyCell
 * @property {string} name
 * @property {string[]} columns
 * @property {"refused" | "another link"} outcome
 * @property {string} evidence
 */

const CONWAY = ["conway_notation"];

/** @type {(names: string, columns: string[], evidence: string) => FaultyCell[]} */
const refused = (names, columns, evidence) =>
  names.split(" ").map((name) => ({ name, columns, outcome: "refused", evidence }));

/** @type {(name: string, evidence: string) => FaultyCell} */
const misprinted = (name, evidence) => ({
  name,
  columns: CONWAY,
  outcome: "another link",
  evidence,
});

/** @type {FaultyCell[]} */
export const FAULTY_CELLS = [
  ...refused(
    "12n_27 12n_30 12n_126 12n_128 12n_135 12n_210 12n_227 12n_254 12n_255",
    CONWAY,
    "A ramification has lost its first tangle, as in (;2 1); with -2 there it gives its knot.",
  ),
  ...refused("12a_1288 12n_317", CONWAY, "Its square brackets do not pair up."),
  misprinted("12n_68", "It repeats the cell of 12n_70, and has determinant 79, not 35."),
  misprinted("12n_214", "It repeats the cell of 12n_212, and has determinant 103, not 1."),
  misprinted("12n_221", "It has only 10 crossings, and determinant 27, not 9."),
  ...refused(
    "12n_276",
    ["quasipositive_braid_notation", "strongly_quasipositive_braid_notation"],
    "Its last factor, [2,2,-3], is not a conjugate of a generator.",
  ),
  ...refused("L10a121{1}", ["braid_notation"], "A brace is closed by a round bracket."),
  // The fault here is not the cell's.
  ...refused("12n_837", CONWAY, "One symbol cannot settle how the vertices of 1212* are numbered."),
];
