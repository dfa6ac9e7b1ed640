// The loops that the lessons draw round a tangle or a summand.
import assert from "node:assert/strict";
import { test } from "node:test";
import { loopsRound } from "../../www/lessons/parts/enclosure.ts";
import { parseLink } from "../../www/lib/parse.ts";

// Names would need the tables, which only a build can load.
const CONWAY_KNOT = "DT: [4, 8, 12, 2, -16, -18, 6, -20, -22, -14, -10]";

const sidesOf = (polygon) => polygon.map((point, index) => [polygon.at(index - 1), point]);

function isLeftOf([[x0, y0], [x1, y1]], [x, y]) {
  return (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0);
}

function meetings(sides, others) {
  const parts = (side, [from, to]) => isLeftOf(side, from) !== isLeftOf(side, to);
  const meet = (side) => others.filter((other) => parts(side, other) && parts(other, side));
  return sides.flatMap(meet).length;
}

/** Asserts that one loop crosses the link so often, with just the chosen crossings on one side. */
function assertEncloses(link, chosen, crossed, name) {
  const loops = loopsRound(link, chosen);
  assert.equal(loops.length, 1, name);
  const loop = sidesOf(loops[0]);
  assert.equal(meetings(loop, link.curves().flatMap(sidesOf)), crossed, name);

  const points = link.crossingPoints();
  const isWithChosen = (point) => meetings(loop, [[points[chosen[0]], point]]) % 2 === 0;
  const together = points.flatMap((point, crossing) => (isWithChosen(point) ? [crossing] : []));
  assert.deepEqual(new Set(together), new Set(chosen), name);
}

test("a tangle's loop crosses the link four times", async () => {
  for (const name of [CONWAY_KNOT, "P(3,3,2)", "P(2,2,-3)"]) {
    const link = await parseLink(name);
    const tangles = link.tangles();
    assert.ok(tangles.length > 0, name);
    for (const tangle of tangles) assertEncloses(link, tangle, 4, `${name}: ${tangle}`);
  }
});

test("a summand's loop crosses the link twice", async () => {
  for (const first of ["T(2,2)", "T(3,4)", "P(2,2,-3)", CONWAY_KNOT]) {
    for (const second of ["T(2,2)", "T(2,3)", "braid: [1,-2,1,-2]"]) {
      const [link, other] = [await parseLink(first), await parseLink(second)];
      const chosen = Array.from({ length: other.crossings }, (_, k) => link.crossings + k);
      assertEncloses(link.sum(other), chosen, 2, `${first} # ${second}`);
    }
  }
});

test("no loop is drawn round nothing", async () => {
  assert.deepEqual(loopsRound(await parseLink("T(2,3)"), []), []);
});
