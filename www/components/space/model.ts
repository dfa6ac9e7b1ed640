// All that is shown of a link in space, as objects of three.js within 1 of the origin.
import {
  BackSide,
  Box3,
  BufferGeometry,
  type Camera,
  Float32BufferAttribute,
  FrontSide,
  Group,
  Mesh,
  MeshPhysicalMaterial,
  type Quaternion,
  Raycaster,
  Sprite,
  type Vector2,
  Vector3,
} from "three";
import type { Graph, Patch, Solid, SolidSurface, Xyz } from "../../../pkg/full.js";
import { present } from "../../lib/assert.ts";
import type { Counterparts } from "../counterparts.ts";
import { badge } from "./badge.ts";
import type { Palette } from "./palette.ts";
import { arrowMeshes, type ColourOf, glossy, strandMeshes } from "./strands.ts";
import { lineTube } from "./tube.ts";

/** Radii, as shares of a bare tube's: of a strand round a surface, of a loop and of a line. */
const RIM_SHARE = 0.5;
const LOOP_SHARE = 0.33;
const LINE_SHARE = 0.2;
/** The width of a vertex, in radii of a bare tube. */
const BADGE_WIDTH = 2.5;
/** The room round the link, in radii of its tube. */
const MARGIN = 2;
/** A surface lets the loops behind it show. */
const SEE_THROUGH = { transparent: true, opacity: 0.55, depthWrite: false };
/** The share of its height that the link has before it is lifted. At 0 it would have no top. */
const FLAT = 0.02;

export interface Look {
  solid: Solid;
  /** The palette entry of each component, where one was chosen. */
  colours?: readonly number[];
  /** The signed graph, if the surface is a shading's. */
  graph?: Graph | undefined;
  showsGraph?: boolean;
  /** Closed curves to show in place of Seifert's circles, and their palette entries. */
  loops?: Xyz[][] | undefined;
  loopColours?: readonly number[];
  /** Places to be numbered from 1, as the vertices of a graph are. */
  numbered?: Xyz[];
}

/** What a disc or a band stands for. */
export interface Meaning {
  face?: number | undefined;
  crossing?: number;
}

interface Side {
  mesh: Mesh<BufferGeometry, MeshPhysicalMaterial>;
  colour: string;
  meaning: Meaning;
}

export function coloursOf({ strands }: Palette, chosen: readonly number[] = []): ColourOf {
  return (component) =>
    present(strands[chosen[component] ?? component % strands.length], "a colour of the palette");
}

function geometryOf({ points, normals, triangles }: Patch): BufferGeometry {
  return new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(points.flat(), 3))
    .setAttribute("normal", new Float32BufferAttribute(normals.flat(), 3))
    .setIndex(triangles.flat());
}

export class Model {
  readonly root = new Group();
  /** It is turned. What it holds is flattened, and has the solid's own coordinates. */
  #turned = new Group();
  #body = new Group();
  #palette: Palette;
  #sides: Side[] = [];
  /** Each with its place in the body. As its children they would be flattened. */
  #badges = new Map<Sprite, Vector3>();

  constructor(look: Look, palette: Palette) {
    const { solid } = look;
    this.#palette = palette;

    const radius = solid.surface ? RIM_SHARE * solid.radius : solid.radius;
    const colourOf = coloursOf(palette, look.colours);
    this.#body.add(...strandMeshes(solid, radius, colourOf));
    this.#body.add(...arrowMeshes(solid, radius, colourOf));
    if (solid.surface) this.#addSurface(solid.surface, look);
    this.#body.traverse((part) => Object.assign(part, { castShadow: true, receiveShadow: true }));

    const points = solid.curves.flat().map((point) => new Vector3(...point));
    const centre = new Box3().setFromPoints(points).getCenter(new Vector3());
    const reach = points.reduce((most, point) => Math.max(most, point.distanceTo(centre)), 0);
    this.#body.position.copy(centre).negate();
    this.root.add(this.#turned.add(this.#body)).scale.setScalar(1 / (reach + MARGIN * radius));
  }

  /** `lift` runs from 0, for the flat picture, to 1. */
  pose(turn: Quaternion, lift: number): void {
    this.#turned.quaternion.copy(turn);
    this.#turned.scale.z = FLAT + (1 - FLAT) * lift;
    this.root.updateMatrixWorld();
    for (const [sprite, place] of this.#badges) {
      sprite.position.copy(this.root.worldToLocal(this.#body.localToWorld(place.clone())));
      // It stands before its disc, which would otherwise cut through it.
      sprite.position.z += sprite.scale.x;
    }
  }

  /** Highlights some discs and bands, and no others. */
  light(lit: Counterparts | undefined): void {
    for (const { mesh, colour, meaning } of this.#sides) {
      const isLit =
        lit?.faces.includes(meaning.face ?? -1) || lit?.crossings.includes(meaning.crossing ?? -1);
      mesh.material.color.set(isLit ? this.#palette.lit : colour);
    }
  }

  /** The disc or band at a place in the camera's view, whose edges are at ±1. */
  meaningAt(place: Vector2, camera: Camera): Meaning | undefined {
    const ray = new Raycaster();
    ray.setFromCamera(place, camera);
    const [hit] = ray.intersectObjects(this.#sides.map(({ mesh }) => mesh));
    return this.#sides.find(({ mesh }) => mesh === hit?.object)?.meaning;
  }

  /** Gives the graphics memory back. */
  dispose(): void {
    this.root.traverse((part) => {
      if (part instanceof Mesh) part.geometry.dispose();
      if (!(part instanceof Mesh || part instanceof Sprite)) return;
      part.material.map?.dispose();
      part.material.dispose();
    });
  }

  #addSurface(surface: SolidSurface, look: Look): void {
    const { solid, graph, showsGraph } = look;
    const isTwoSided = surface.genus !== undefined;
    for (const { patch, spin } of surface.discs) {
      this.#addPatch(patch, isTwoSided, { face: graph?.faces[spin ?? -1] });
    }
    for (const [crossing, { patch }] of surface.bands.entries()) {
      this.#addPatch(patch, isTwoSided, { crossing });
    }

    for (const [index, place] of (look.numbered ?? []).entries()) {
      this.#addBadge(index + 1, false, place, solid.radius);
    }
    if (look.loopColours) this.#addLoops(look);
    else if (!graph) this.#addCircles(surface, solid.radius);
    else if (showsGraph) this.#addGraph(surface, graph, solid.radius);
  }

  #addPatch(patch: Patch, isTwoSided: boolean, meaning: Meaning): void {
    const { front, back } = this.#palette;
    const geometry = geometryOf(patch);
    for (const side of [FrontSide, BackSide]) {
      const colour = isTwoSided && side === BackSide ? back : front;
      const finish = { roughness: 0.55, clearcoat: 0.35, clearcoatRoughness: 0.35 };
      const mesh = new Mesh(geometry, new MeshPhysicalMaterial({ color: colour, side, ...finish }));
      this.#body.add(mesh);
      this.#sides.push({ mesh, colour, meaning });
    }
  }

  #addLoops({ solid, loops = [], loopColours }: Look): void {
    const arrows = loops.map(({ length }, component) => ({
      component,
      point: Math.floor((length * (component + 1)) / (loops.length + 1.5)),
    }));
    const own = { ...solid, curves: loops, arrows };
    const [radius, colourOf] = [LOOP_SHARE * solid.radius, coloursOf(this.#palette, loopColours)];
    const meshes = [strandMeshes, arrowMeshes].flatMap((make) => make(own, radius, colourOf));
    for (const mesh of meshes) this.#body.add(mesh);
    if (loops.length === 0) return;
    for (const { mesh } of this.#sides) mesh.material.setValues(SEE_THROUGH);
  }

  #addCircles({ discs }: SolidSurface, radius: number): void {
    for (const { ring } of discs) {
      const tube = lineTube(ring, LINE_SHARE * radius, "closed");
      this.#body.add(new Mesh(tube, glossy(this.#palette.line)));
    }
  }

  #addGraph({ discs, bands }: SolidSurface, graph: Graph, radius: number): void {
    const palette = this.#palette;
    for (const [crossing, { path }] of bands.entries()) {
      const isPositive = present(graph.edges[crossing], "an edge for each band").sign > 0;
      const tube = lineTube(path, LINE_SHARE * radius, isPositive ? "solid" : "dashed");
      this.#body.add(new Mesh(tube, glossy(isPositive ? palette.plus : palette.minus)));
    }
    for (const { spin, centre } of discs) {
      const number = present(spin, "a spin for each disc of a shading") + 1;
      this.#addBadge(number, number === graph.spins, centre, radius);
    }
  }

  #addBadge(number: number, isHollow: boolean, place: Xyz, radius: number): void {
    const sprite = badge(number, isHollow, this.#palette, BADGE_WIDTH * radius);
    this.root.add(sprite);
    this.#badges.set(sprite, new Vector3(...place));
  }
}
