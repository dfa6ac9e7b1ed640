// What belongs together in a diagram, its signed graphs and their matrices.
import assert from "node:assert/strict";
import { test } from "node:test";
import { counterpartsOf, findPointed, valueOfEntry } from "../../www/components/counterparts.ts";

// A Hopf link with a kink at crossing 2. In one shading the kink is a loop, and in the other it is
// an edge to a leaf:
//
//     7 ══ 5 ⟲          4 ══ 6 ── 8
const WITH_LOOP = {
  faces: [7, 5],
  edges: [
    { from: 0, to: 1, sign: 1 },
    { from: 1, to: 0, sign: 1 },
    { from: 1, to: 1, sign: -1 },
  ],
};
const WITH_LEAF = {
  faces: [4, 6, 8],
  edges: [
    { from: 0, to: 1, sign: -1 },
    { from: 0, to: 1, sign: -1 },
    { from: 1, to: 2, sign: 1 },
  ],
};
const GRAPHS = [WITH_LOOP, WITH_LEAF];

/** The counterparts of what some data attributes name, with the entries as a list. */
function litBy(data, graphs = GRAPHS) {
  const { faces, crossings, hasEntry } = counterpartsOf(findPointed(data, graphs));
  const entries = [];
  for (const graph of GRAPHS) {
    for (const row of graph.faces) {
      const columns = graph.faces.filter((column) => hasEntry(row, column));
      entries.push(...columns.map((column) => `${row} ${column}`));
    }
  }
  return { faces, crossings, entries };
}

function matrixOf(graph) {
  return graph.faces.map((rowFace) =>
    graph.faces.map((columnFace) => valueOfEntry(graph, { rowFace, columnFace })),
  );
}

test("a face goes with its row, its column and its edges, loops included", () => {
  const entries = ["7 5", "5 7", "5 5"];
  assert.deepEqual(litBy({ face: "5" }), { faces: [5], crossings: [0, 1, 2], entries });
});

test("a crossing goes with the entries that count it, of which a loop has none", () => {
  const entries = ["6 6", "6 8", "8 6", "8 8"];
  assert.deepEqual(litBy({ crossing: "2" }), { faces: [5, 5, 6, 8], crossings: [2], entries });
});

test("an entry goes with its transpose and the edges between its faces", () => {
  const expected = { faces: [6, 4], crossings: [0, 1], entries: ["4 6", "6 4"] };
  assert.deepEqual(litBy({ entry: "6 4" }), expected);
  assert.deepEqual(litBy({ pointed: "6 4" }), expected);
});

test("an entry on the diagonal goes with the edges at its vertex, loops left out", () => {
  assert.deepEqual(litBy({ entry: "5 5" }).crossings, [0, 1]);
});

test("the entries are those of Q, whose rows add up to zero", () => {
  assert.deepEqual(matrixOf(WITH_LOOP), [
    [-2, 2],
    [2, -2],
  ]);
  assert.deepEqual(matrixOf(WITH_LEAF), [
    [2, -2, 0],
    [-2, 1, 1],
    [0, 1, -1],
  ]);
});

test("a graph that is not yet known is passed over", () => {
  const graphs = [undefined, WITH_LEAF];
  assert.equal(findPointed({ face: "5" }, graphs), undefined);
  assert.equal(findPointed({ face: "6" }, graphs).which, 1);
  assert.deepEqual(litBy({ crossing: "0" }, graphs).faces, [4, 6]);
  assert.deepEqual(litBy({ crossing: "0" }, []), { faces: [], crossings: [0], entries: [] });
});
