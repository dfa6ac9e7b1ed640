// Seeded families of large diagrams, as PD codes.
//
// A diagram starts as a shadow. Crossing c has the slots 4c…4c+3, counter-clockwise, and
// `across[slot]` is the slot at the other end of that slot's edge.

/** Park and Miller's generator. */
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48271;

/** A function that gives whole numbers below its argument, the same for the same seed. */
export function seeded(seed) {
  let state = seed % MODULUS || 1;
  return (bound) => {
    state = (state * MULTIPLIER) % MODULUS;
    return state % bound;
  };
}

const crossingOf = (slot) => Math.floor(slot / 4);
const turned = (slot, quarters) => 4 * crossingOf(slot) + ((slot + quarters) % 4);

function join(across, one, other) {
  across[one] = other;
  across[other] = one;
}

/** The slots by which a walk round one face leaves its crossings. */
function faceFrom(across, start) {
  const face = [];
  let slot = start;
  do {
    face.push(slot);
    slot = turned(across[slot], 3);
  } while (slot !== start);
  return face;
}

/** Grows from a figure of eight, by pinching two edges of a face together at a new crossing. */
function randomShadow(crossings, below) {
  const across = [1, 0, 3, 2];
  while (across.length < 4 * crossings) {
    const [first, ...others] = faceFrom(across, below(across.length));
    if (others.length === 0) continue;
    const second = others[below(others.length)];
    const firstNewSlot = across.length;
    const ends = [first, across[first], second, across[second]];
    for (const [quarter, end] of ends.entries()) join(across, end, firstNewSlot + quarter);
  }
  return across;
}

/** The closure of a square patch of plain weave, built upwards row by row like a braid. */
function wovenShadow(crossings) {
  const strands = Math.round(Math.sqrt(2 * crossings));
  const across = [];
  // For each strand's position, its lowest slot and its highest so far.
  const bottom = [];
  const top = [];
  let crossing = 0;
  for (let row = 0; crossing < crossings; row++) {
    for (let left = row % 2; left + 1 < strands && crossing < crossings; left += 2) {
      for (const side of [0, 1]) {
        const position = left + side;
        if (top[position] === undefined) bottom[position] = 4 * crossing + side;
        else join(across, top[position], 4 * crossing + side);
        top[position] = 4 * crossing + 3 - side;
      }
      crossing++;
    }
  }
  for (const [position, slot] of bottom.entries()) join(across, slot, top[position]);
  return across;
}

/** Walks each component, giving every slot its edge's label, and noting which slots are entered. */
function labelEdges(across) {
  const labels = [];
  const entered = new Set();
  let label = 0;
  for (let start = 0; start < across.length; start++) {
    for (let slot = start; labels[slot] === undefined; slot = across[turned(slot, 2)]) {
      label++;
      labels[slot] = label;
      labels[across[slot]] = label;
      entered.add(slot);
    }
  }
  return { labels, entered };
}

/**
 * For each crossing, whether its even (0) or its odd (1) slots pass under, such that every edge has
 * one end under and one end over.
 */
function alternatingLevels(across) {
  const under = [0];
  const waiting = [0];
  while (waiting.length > 0) {
    const crossing = waiting.pop();
    for (const quarter of [0, 1, 2, 3]) {
      const other = across[4 * crossing + quarter];
      if (under[crossingOf(other)] !== undefined) continue;
      const leavesUnder = quarter % 2 === under[crossing];
      under[crossingOf(other)] = leavesUnder ? (other + 1) % 2 : other % 2;
      waiting.push(crossingOf(other));
    }
  }
  return under;
}

/** `random` and `woven` have random crossings; `alternating` is `random` made alternating. */
export function generate(family, crossings, seed = 1) {
  const below = seeded(seed);
  const across = family === "woven" ? wovenShadow(crossings) : randomShadow(crossings, below);
  const { labels, entered } = labelEdges(across);
  const under =
    family === "alternating"
      ? alternatingLevels(across)
      : Array.from({ length: crossings }, () => below(2));

  const tuples = under.map((parity, crossing) => {
    const underSlot = 4 * crossing + parity;
    const incoming = entered.has(underSlot) ? underSlot : turned(underSlot, 2);
    return [0, 1, 2, 3].map((quarters) => labels[turned(incoming, quarters)]);
  });
  return JSON.stringify(tuples);
}

export const FAMILIES = ["random", "alternating", "woven"];
