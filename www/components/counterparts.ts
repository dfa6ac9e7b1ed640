// What belongs together in a diagram, its signed graphs and their matrices.
//
//     diagram          signed graph     matrix
//     a shaded face    its vertex       its row and column
//     a crossing       its edge         the entries between the edge's ends
//
// Elements name these by the numbers of faces and crossings, which mean the same in both shadings:
// `data-face="2"`, `data-crossing="0"`, or for the entry between two faces `data-entry="2 4"`.
// A canvas has no element for an entry, and names the one under the pointer in `data-pointed`.
// Each face is a vertex in exactly one shading, and each crossing is an edge in both.
import type { Graph, GraphEdge } from "../../pkg/full.js";
import { present } from "../lib/assert.ts";
import type { Which } from "../lib/picture.ts";

/** The graphs of shadings 0 and 1. Either is missing until it has been computed. */
export type Graphs = (Graph | undefined)[];

/** Whether the entry in the row of one face and the column of another is meant. */
export type EntryTest = (rowFace: number, columnFace: number) => boolean;

/** An entry of a matrix, by the faces of its row and its column. */
export interface Entry {
  rowFace: number;
  columnFace: number;
}

/** A graph, and the shading that it is of. */
interface Shaded {
  which: Which;
  graph: Graph;
}

/** The edge through a crossing in one shading. */
export interface ShadedEdge extends Shaded {
  edge: GraphEdge;
}

/** What is pointed at, as it is found in the graphs. */
export type Pointed =
  | { kind: "crossing"; crossing: number; edges: ShadedEdge[] }
  | ({ kind: "face"; face: number } & Shaded)
  | ({ kind: "entry" } & Entry & Shaded);

/** All that is highlighted with it, itself included. */
export interface Counterparts {
  faces: number[];
  crossings: number[];
  hasEntry: EntryTest;
}

/** The faces at the two ends of an edge. They are the same face if it is a loop. */
interface Ends {
  from: number;
  to: number;
}

export function parseEntry(text: string): Entry {
  const [row, column] = text.split(" ");
  return { rowFace: Number(row), columnFace: Number(column) };
}

function known(graphs: Graphs): Shaded[] {
  return ([0, 1] as const).flatMap((which) => {
    const graph = graphs[which];
    return graph ? [{ which, graph }] : [];
  });
}

function shadingWith(face: number, graphs: Graphs): Shaded | undefined {
  return known(graphs).find(({ graph }) => graph.faces.includes(face));
}

function edgesThrough(crossing: number, graphs: Graphs): ShadedEdge[] {
  return known(graphs).flatMap((shaded) => {
    // A lesson may show a picture of another link, with crossings that this one lacks.
    const edge = shaded.graph.edges[crossing];
    return edge ? [{ ...shaded, edge }] : [];
  });
}

/** What an element's data attributes name; nothing for a face or entry of no known graph. */
export function findPointed(data: DOMStringMap, graphs: Graphs): Pointed | undefined {
  if (data.crossing !== undefined) {
    const crossing = Number(data.crossing);
    return { kind: "crossing", crossing, edges: edgesThrough(crossing, graphs) };
  }

  if (data.face !== undefined) {
    const face = Number(data.face);
    const shaded = shadingWith(face, graphs);
    return shaded && { kind: "face", face, ...shaded };
  }

  const entry = parseEntry(present(data.entry ?? data.pointed, "the element to name something"));
  const shaded = shadingWith(entry.rowFace, graphs);
  return shaded && { kind: "entry", ...entry, ...shaded };
}

function endsOf({ faces }: Graph, edge: GraphEdge): Ends {
  return {
    from: present(faces[edge.from], "a face for each vertex"),
    to: present(faces[edge.to], "a face for each vertex"),
  };
}

function touches({ from, to }: Ends, face: number): boolean {
  return from === face || to === face;
}

/** Whether an edge is counted in an entry. A loop is counted in none. */
function countsIn(ends: Ends, { rowFace, columnFace }: Entry): boolean {
  return ends.from !== ends.to && touches(ends, rowFace) && touches(ends, columnFace);
}

function crossingsWhere(graph: Graph, test: (ends: Ends) => boolean): number[] {
  return graph.edges.flatMap((edge, crossing) => (test(endsOf(graph, edge)) ? [crossing] : []));
}

/** An entry of Q, equation (21): the sum of its edges' signs, or on the diagonal minus that. */
export function valueOfEntry(graph: Graph, entry: Entry): number {
  const factor = entry.rowFace === entry.columnFace ? -1 : 1;
  let value = 0;
  for (const edge of graph.edges) {
    if (countsIn(endsOf(graph, edge), entry)) value += factor * edge.sign;
  }
  return value;
}

function ofCrossing(crossing: number, edges: ShadedEdge[]): Counterparts {
  const allEnds = edges.map(({ graph, edge }) => endsOf(graph, edge));
  return {
    faces: allEnds.flatMap(({ from, to }) => [from, to]),
    crossings: [crossing],
    hasEntry: (rowFace, columnFace) =>
      allEnds.some((ends) => countsIn(ends, { rowFace, columnFace })),
  };
}

function ofFace(face: number, graph: Graph): Counterparts {
  return {
    faces: [face],
    crossings: crossingsWhere(graph, (ends) => touches(ends, face)),
    hasEntry: (rowFace, columnFace) => rowFace === face || columnFace === face,
  };
}

function ofEntry(entry: Entry, graph: Graph): Counterparts {
  const { rowFace, columnFace } = entry;
  return {
    faces: [rowFace, columnFace],
    crossings: crossingsWhere(graph, (ends) => countsIn(ends, entry)),
    // The matrix is symmetric, so the entry across the diagonal belongs with it.
    hasEntry: (row, column) =>
      (row === rowFace && column === columnFace) || (row === columnFace && column === rowFace),
  };
}

export function counterpartsOf(pointed: Pointed): Counterparts {
  switch (pointed.kind) {
    case "crossing":
      return ofCrossing(pointed.crossing, pointed.edges);
    case "face":
      return ofFace(pointed.face, pointed.graph);
    case "entry":
      return ofEntry(pointed, pointed.graph);
  }
}
