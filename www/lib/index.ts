// The public interface of the package. docs/interface.md describes it.
export type {
  ClosedForm,
  DragStep,
  Factor,
  GraphEdge,
  Identity,
  MoveCounts,
  NamedFactor,
  Naming as Identification,
  Reading,
  Release,
  Spirals,
  Step,
  StepKind,
  Suggestion,
  TableEntry,
} from "../../pkg/full.js";
export { type AppendixRow, appendixB } from "./appendix.ts";
export { locateAssets } from "./assets.ts";
export { catalogue, identify, twins } from "./catalogue.ts";
export { firstDifference } from "./compare.ts";
export { type Claim, type Conclusion, conclusions } from "./conclusions.ts";
export { decodeText } from "./decode.ts";
export { type KnotDocument, readDocument, shareFragment, type View } from "./document.ts";
export { isLinkError, type LinkError } from "./error.ts";
export { closedFormLatex, matrixText, valueLatex } from "./latex.ts";
export {
  type Drag,
  type DragOptions,
  type Homfly,
  Link,
  type Polynomial,
  type Progress,
  type Shading,
} from "./link.ts";
export { ready } from "./load.ts";
export * as potts from "./model.ts";
export { parseLink } from "./parse.ts";
export type { Picture, PictureOptions, Point, Which } from "./picture.ts";
export type { Entries, Entry } from "./several/entries.ts";
export { type SplitOptions, splitLinks } from "./several/split.ts";
export type { Sketch } from "./sketch.ts";
export { type Moves, STEP_KINDS } from "./steps.ts";
export type { Box } from "./tracing/box.ts";
export { type PictureReading, type ReadPictureOptions, readPicture } from "./tracing/read.ts";
export { type Complex, conjugate, formatValue, type Value } from "./value.ts";
