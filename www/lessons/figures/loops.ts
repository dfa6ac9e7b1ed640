// Loops round the holes of a special diagram's Seifert surface, and their push-offs.
import { Vector3 } from "three";
import type { Graph, SolidSurface, Xyz } from "../../../pkg/full.js";
import { present } from "../../lib/assert.ts";

/** How often a loop's corners are cut, and its normals evened out. */
const SMOOTHING_ROUNDS = 12;

function smoothed(points: Vector3[]): Vector3[] {
  let loop = points;
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
    loop = loop.map((point, index, all) => {
      const neighbours = [all.at(index - 1), all[(index + 1) % all.length]] as [Vector3, Vector3];
      return new Vector3()
        .addVectors(...neighbours)
        .multiplyScalar(0.5)
        .lerp(point, 0.5);
    });
  }
  return loop;
}

/**
 * The loop with this hole on its left. With both strands pointing up, a band's path runs from left
 * to right, and its edge in the graph of the holes from top to bottom.
 */
export function loopRound({ bands }: SolidSurface, holes: Graph, hole: number): Vector3[] {
  const paths = bands.flatMap(({ path }, crossing) => {
    const { from, to } = present(holes.edges[crossing], "an edge for each band");
    if (from === to || (from !== hole && to !== hole)) return [];
    const points = path.map((point) => new Vector3(...point));
    return [from === hole ? points : points.toReversed()];
  });

  const loop: Vector3[] = [];
  while (paths.length > 0) {
    const end = loop.at(-1);
    const gaps = paths.map(([start]) => (start && end ? start.distanceTo(end) : 0));
    const [next = []] = paths.splice(gaps.indexOf(Math.min(...gaps)), 1);
    loop.push(...next.slice(1));
  }
  return loop;
}

export function middleOf(loop: Vector3[]): Xyz {
  const sum = loop.reduce((soFar, point) => soFar.add(point), new Vector3());
  return sum.divideScalar(loop.length || 1).toArray();
}

/** A loop, moved by so much towards the surface's front, or for a negative distance its back. */
export function pushedOff(surface: SolidSurface, loop: Vector3[], distance: number): Xyz[] {
  const patches = [...surface.discs, ...surface.bands].map(({ patch }) => patch);
  const points = patches.flatMap((patch) => patch.points).map((point) => new Vector3(...point));
  const normals = patches.flatMap((patch) => patch.normals);
  const normalAt = (place: Vector3): Vector3 => {
    let [nearest, least] = [0, Infinity];
    for (const [index, point] of points.entries()) {
      const gap = point.distanceToSquared(place);
      if (gap < least) [nearest, least] = [index, gap];
    }
    return new Vector3(...present(normals[nearest], "a normal for each point"));
  };
  const moved = loop.map((place) => normalAt(place).multiplyScalar(distance).add(place));
  return smoothed(moved).map((point) => point.toArray());
}
