// A link's components as glossy tubes, with their arrows.
import { ConeGeometry, Mesh, MeshPhysicalMaterial, Vector3 } from "three";
import type { Solid, Xyz } from "../../../pkg/full.js";
import { present } from "../../lib/assert.ts";
import { strandTube } from "./tube.ts";

/** An arrow's cone, in radii of its strand. */
const ARROW_RADIUS = 1.85;
const ARROW_LENGTH = 4.4;
const ARROW_SIDES = 32;

/** The colour of each component, by its number. */
export type ColourOf = (component: number) => string;

export function glossy(color: string): MeshPhysicalMaterial {
  return new MeshPhysicalMaterial({
    color,
    roughness: 0.42,
    clearcoat: 1,
    clearcoatRoughness: 0.2,
  });
}

export function strandMeshes({ curves }: Solid, radius: number, colourOf: ColourOf): Mesh[] {
  return curves.map((curve, index) => new Mesh(strandTube(curve, radius), glossy(colourOf(index))));
}

/** The point so far along a closed curve from one of its own, forwards or backwards. */
function pointFrom(curve: Xyz[], start: number, distance: number): Vector3 {
  const at = (index: number): Vector3 =>
    new Vector3(...present(curve.at(index % curve.length), "a curve to have points"));
  let left = Math.abs(distance);
  for (let index = start; ; index += Math.sign(distance)) {
    const [from, to] = [at(index), at(index + Math.sign(distance))];
    const step = from.distanceTo(to);
    if (step >= left) return from.lerp(to, left / step);
    left -= step;
  }
}

export function arrowMeshes({ curves, arrows }: Solid, radius: number, colourOf: ColourOf): Mesh[] {
  return arrows.map(({ component, point }) => {
    const curve = present(curves[component], "an arrow to be on a curve");
    const length = ARROW_LENGTH * radius;
    // The tip is lost in the strand, so the cone is aimed by the part that shows.
    const back = pointFrom(curve, point, -length / 4);
    const heading = pointFrom(curve, point, length / 4)
      .sub(back)
      .normalize();

    const cone = new ConeGeometry(ARROW_RADIUS * radius, length, ARROW_SIDES);
    const mesh = new Mesh(cone, glossy(colourOf(component)));
    mesh.position.copy(back).addScaledVector(heading, length / 2);
    mesh.quaternion.setFromUnitVectors(new Vector3(0, 1, 0), heading);
    return mesh;
  });
}
