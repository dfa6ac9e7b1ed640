// A link in space as files: its curves as text, and its tube for printing and for other programs.
import { Box3, Group, Vector3 } from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { STLExporter } from "three/addons/exporters/STLExporter.js";
import type { Solid, Xyz } from "../../../pkg/full.js";
import { type ColourOf, strandMeshes } from "./strands.ts";

/** The tube's greatest width. STL is taken to be in millimetres, and glTF is in metres. */
const MILLIMETRES = 80;
/** Strands are at least 0.6 apart, so this many keep the link. */
const DECIMALS = 3;

/** Rows of x y z, with a blank line between components. */
export function coordinates({ curves }: Solid): string {
  const row = (point: Xyz): string => `${point.map((own) => own.toFixed(DECIMALS)).join(" ")}\n`;
  return curves.map((curve) => curve.map(row).join("")).join("\n");
}

function tubes(solid: Solid, width: number, colourOf: ColourOf): Group {
  const group = new Group().add(...strandMeshes(solid, solid.radius, colourOf));
  const size = new Box3().setFromObject(group).getSize(new Vector3());
  group.scale.setScalar(width / Math.max(...size));
  group.updateMatrixWorld();
  return group;
}

/** Binary STL, with a closed surface for each component. */
export function stl(solid: Solid): ArrayBuffer {
  const group = tubes(solid, MILLIMETRES, () => "white");
  return new STLExporter().parse(group, { binary: true }).buffer as ArrayBuffer;
}

/** Binary glTF, with a coloured mesh for each component. */
export async function glb(solid: Solid, colourOf: ColourOf): Promise<ArrayBuffer> {
  const group = tubes(solid, MILLIMETRES / 1000, colourOf);
  return (await new GLTFExporter().parseAsync(group, { binary: true })) as ArrayBuffer;
}
