// Seeded families of large diagrams, as PD codes.

export function seeded(seed) {
  let state = seed % 2147483647 || 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/**
 * The medial graph of a random plane graph with `count` edges, grown by splitting faces and vertices in turn.
 * Returns the slot across each slot; the four slots of a crossing go counter-clockwise.
 */
function randomShadow(count, below) {
  const across = [1, 0, 3, 2];
  const join = (a, b) => Object.assign(across, { [a]: b, [b]: a });
  while (across.length < 4 * count) {
    // Two edges of one face are pinched together at a new crossing.
    const face = [below(across.length)];
    const onward = (slot) => across[slot] - (across[slot] % 4) + ((across[slot] + 3) % 4);
    while (onward(face.at(-1)) !== face[0]) face.push(onward(face.at(-1)));
    if (face.length < 2) continue;
    const [a, b, fresh] = [face[0], face[1 + below(face.length - 1)], across.length];
    const ends = [a, across[a], b, across[b]];
    for (const [k, end] of ends.entries()) join(end, fresh + k);
  }
  return across;
}

/** The closure of a square patch of plain weave. */
function wovenShadow(count) {
  const strands = Math.round(Math.sqrt(2 * count));
  const [across, first, top] = [[], [], []];
  const join = (a, b) => Object.assign(across, { [a]: b, [b]: a });
  for (let crossing = 0, row = 0; crossing < count; row++) {
    for (let left = row % 2; left + 1 < strands && crossing < count; left += 2, crossing++) {
      for (const side of [0, 1]) {
        if (top[left + side] === undefined) first[left + side] = 4 * crossing + side;
        else join(top[left + side], 4 * crossing + side);
        top[left + side] = 4 * crossing + 3 - side;
      }
    }
  }
  for (const [position, slot] of first.entries()) join(slot, top[position]);
  return across;
}

/** `random` and `woven` have random crossings; `alternating` is `random` made alternating. */
export function generate(family, count, seed = 1) {
  const below = seeded(seed);
  const across = family === "woven" ? wovenShadow(count) : randomShadow(count, below);
  const [labels, entered] = [[], []];
  for (let start = 0, label = 0; start < across.length; start++) {
    for (let slot = start; labels[slot] === undefined; slot = across[slot ^ 2]) {
      [labels[slot], labels[across[slot]], entered[slot]] = [++label, label, true];
    }
  }
  // Which pair of opposite slots passes under. Along an edge of an alternating diagram, under meets over.
  const under = family === "alternating" ? [0] : Array.from({ length: count }, () => below(2));
  for (const queue = [0]; family === "alternating" && queue.length > 0; ) {
    const crossing = queue.pop();
    for (const slot of [0, 1, 2, 3]) {
      const other = across[4 * crossing + slot];
      if (under[other >> 2] === undefined) queue.push(other >> 2);
      under[other >> 2] ??= (other + slot + under[crossing] + 1) % 2;
    }
  }
  const tuple = (parity, crossing) => {
    const start = entered[4 * crossing + parity] ? parity : parity + 2;
    return [0, 1, 2, 3].map((k) => labels[4 * crossing + ((start + k) % 4)]);
  };
  return JSON.stringify(under.map(tuple));
}
