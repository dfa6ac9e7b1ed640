/* tslint:disable */
/* eslint-disable */
/**
 * (B1): I_K(N) = N^(ℓ/2) / √d1 · e^(iπk/4) · Σ c · e^(−iπnN/d2).
 *
 * It is in lowest terms, so two links have equal closed forms exactly when I_K(N) agrees for
 * all N.
 */
export interface ClosedForm {
    /**
     * The link's signature modulo 8, from −3 to 4.
     */
    k: number;
    /**
     * D₁.
     */
    d1: number;
    /**
     * D₂.
     */
    d2: number;
    /**
     * ℓ, the link's nullity.
     */
    nullity: number;
    /**
     * The pairs (n, c) with c > 0, by increasing n.
     */
    terms: [number, number][];
}

/**
 * A colouring, of which so many multiples differ.
 */
export interface BasicColouring {
    /**
     * The number of its multiples.
     */
    order: number;
    /**
     * The colour of each arc.
     */
    colours: number[];
}

/**
 * A shading's signed graph.
 */
export interface Graph {
    /**
     * S, the number of shaded faces.
     */
    spins: number;
    /**
     * c_D, the number of connected components of the other shading's graph.
     */
    dualComponents: number;
    /**
     * One edge for each crossing.
     */
    edges: GraphEdge[];
    /**
     * The face of each spin, as numbered in pictures. The last is left out of M.
     */
    faces: number[];
    /**
     * ζ: crossings of type u₊ less those of type u₋.
     */
    zeta: number;
}

/**
 * A table entry or its mirror image, as a part of a link.
 */
export interface NamedFactor {
    /**
     * The entry's name; `0_1` for a split circle.
     */
    name: string;
    /**
     * Its other name, or nothing.
     */
    alias: string;
    /**
     * What people call it.
     */
    everyday: string | undefined;
    /**
     * Whether it is, or matches, the entry as the table has it.
     */
    plain: boolean;
    /**
     * The same for its mirror image.
     */
    mirror: boolean;
    /**
     * Whether that is shown by moves, and not only by invariants.
     */
    proved: boolean;
    /**
     * Which split piece it is in. The factors of one piece are its summands.
     */
    piece: number;
    /**
     * The other orientations of the entry that it is proved to be as well, of either hand.
     */
    also: string[];
}

/**
 * A table entry or its mirror image. At least one of `plain` and `mirror` is true, and both are
 * where the invariants compared cannot tell the two apart.
 */
export interface Factor {
    /**
     * The entry's name.
     */
    name: string;
    /**
     * Its other name, or nothing.
     */
    alias: string;
    /**
     * Whether the entry matches as the table has it.
     */
    plain: boolean;
    /**
     * Whether its mirror image matches.
     */
    mirror: boolean;
}

/**
 * Another text to try, with a label for the button that offers it.
 */
export interface Suggestion {
    /**
     * What the change is.
     */
    label: string;
    /**
     * The whole changed text.
     */
    text: string;
}

/**
 * How a text was understood.
 */
export interface Reading {
    /**
     * The notation, as in "read as …".
     */
    notation: string;
    /**
     * The table entry, if the text is just its name.
     */
    name: string | undefined;
    /**
     * What people call that entry.
     */
    everyday: string | undefined;
    /**
     * What the notation left open, and anything that was passed over.
     */
    notes: string[];
    /**
     * Texts for the other ways in which it could be meant.
     */
    alternatives: Suggestion[];
}

/**
 * How many moves of each kind were made.
 */
export interface MoveCounts {
    /**
     * Kinks made or undone.
     */
    first: number;
    /**
     * Pairs of crossings made or undone.
     */
    second: number;
    /**
     * Strands slid across a crossing.
     */
    third: number;
}

/**
 * Shapes for a page's own `<svg>`.
 */
export interface Figure {
    /**
     * The SVG elements, or from a `Reel` the edits to make to them.
     */
    content: string;
    /**
     * Left, top, width and height.
     */
    bounds: [number, number, number, number];
}

/**
 * The edge of the signed graph through one crossing.
 */
export interface GraphEdge {
    /**
     * The spin a of the weight u(a − b).
     */
    from: number;
    /**
     * The spin b.
     */
    to: number;
    /**
     * ε.
     */
    sign: 1 | -1;
    /**
     * Which of the four weights of (1) the crossing has.
     */
    type: "u+" | "u-" | "ubar+" | "ubar-";
}

/**
 * The kinds of step by which a diagram is untangled. Each keeps the link.
 */
export type StepKind = "first" | "second" | "third" | "untwist" | "over" | "under" | "flype" | "summand" | "split" | "view";

/**
 * What a diagram could be.
 */
export interface Identification {
    /**
     * Whether moves removed every crossing, which does prove the link trivial.
     */
    trivial: boolean;
    /**
     * Each match is one entry or the factors of a connected sum of knots. No factors at all is the
     * unknot.
     */
    matches: Factor[][];
}

/**
 * What a link is, or could be.
 */
export interface Naming {
    /**
     * Whether moves removed every crossing. There are then no matches.
     */
    trivial: boolean;
    /**
     * Whether moves have carried every part to a table's diagram. There is then one match.
     */
    proved: boolean;
    /**
     * The factors of each match, piece by piece. No factors at all is the unknot.
     */
    matches: NamedFactor[][];
    /**
     * What people call it, if it has one match with such a name.
     */
    everyday: string | undefined;
}

/**
 * What one pull did.
 */
export interface DragStep {
    /**
     * The Reidemeister moves made.
     */
    moves: MoveCounts;
    /**
     * Whether some of the strand has stopped because another is in the way.
     */
    blocked: boolean;
    /**
     * Whether the strand went through another, in free mode.
     */
    forced: boolean;
    /**
     * Where the held point is now.
     */
    at: [number, number];
}


/**
 * A diagram, with its picture and forms once they are asked for. It never changes: every edit
 * gives a new one.
 */
export class Core {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Whether every component goes over and under in turn.
     */
    alternating(): boolean;
    /**
     * The formula (B1) for I_K(N) at every N.
     */
    closed_form(which?: boolean | null): ClosedForm;
    /**
     * The number of components.
     */
    components(): number;
    /**
     * The number of crossings.
     */
    crossings(): number;
    /**
     * The link's determinant D.
     */
    determinant(): bigint;
    /**
     * The non-zero entries of the matrix Q of (21), as row, column and value in turn.
     */
    entries(outer_shaded: boolean): Int32Array;
    /**
     * η(M), the signature of the Goeritz matrix. The work also gives its determinant and nullity.
     */
    eta(which?: boolean | null, progress?: Function | null): number;
    /**
     * The picture as SVG elements, with the box round them.
     */
    figure(style: Style): Figure;
    /**
     * The oriented Gauss code, which `read` reads.
     */
    gauss(): string;
    /**
     * The signed graph of a shading.
     */
    graph(outer_shaded: boolean): Graph;
    /**
     * Lays the picture out, unless there is one. Whatever needs a picture does this unasked, but
     * reports no progress.
     */
    lay_out(progress?: Function | null): void;
    /**
     * x and y of each crossing in turn.
     */
    meetings(): Float64Array;
    /**
     * The link's nullity. It is the same for both shadings; `which` says whose form to use.
     */
    nullity(which?: boolean | null): number;
    /**
     * |det M|, which for a split diagram need not be the link's determinant.
     */
    order(which?: boolean | null): bigint;
    /**
     * A digit for each crossing, in the order in which the curves first meet them: 1 if that first
     * pass goes over, and 0 if under.
     */
    over(): string;
    /**
     * The least period of I_K(N) / N^(ℓ/2), where ℓ is the nullity.
     */
    period(): bigint;
    /**
     * How the pieces lie in the plane, which the Gauss code does not say. It is for comparing, and
     * its form is no promise.
     */
    placements(): string;
    /**
     * Reads a link in any notation. For a name, the error may ask for a piece of the tables, and
     * for any but a common notation, the small build asks for the full one.
     */
    static read(text: string): Core;
    /**
     * How the text was understood, if the link came straight from `read`.
     */
    reading(): Reading | undefined;
    /**
     * The link of a stored picture: `flat` is what `store` gives, and `over` what `over` gives.
     */
    static restore(flat: Int32Array | number[], over: string): Core;
    /**
     * I_K(N) for N from `from` to `to`, both included: the norm, eighths, real part and imaginary
     * part of each value in turn. A norm beyond floats is −1 here, and is pushed on `large`.
     */
    series(which: boolean | null | undefined, from: bigint, to: bigint, large: Array<any>): Float64Array;
    /**
     * The link's signature η − ζ, in KnotInfo's convention.
     */
    signature(): number;
    /**
     * The picture's curves: for each, its number of points and then their steps on the grid.
     */
    store(): Int32Array;
    /**
     * The invariant factors of the torsion in H₁ of the double branched cover.
     */
    torsion(): bigint[];
    /**
     * The sum of the crossings' signs.
     */
    writhe(): number;
}

/**
 * How to render.
 */
export class Style {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * `outer_shaded` is left out for no shading. `flags` has a bit each for graph, diagram, types,
     * arrows, dark, targets and labels, from the lowest. `weight` scales lines and labels,
     * `colours` has each component's entry in the palette, and `title` is the accessible name.
     */
    constructor(outer_shaded: boolean | null | undefined, flags: number, weight: number, colours: Uint8Array | number[], title: string);
}

export function __wbg_reset_state(): void;

/**
 * Supplies the text of the piece that an error `needs`, after which the call can be made again.
 */
export function add_piece(piece: string, text: string): void;

/**
 * Reports a panic, which would be a fault in this crate, on the console.
 */
export function start(): void;

/**
 * √norm · e^(iπ·eighths/4) as a mathematician writes it. `norm` is given in hexadecimal.
 */
export function value_text(norm: string, eighths: number): string;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly is_prime: (a: bigint) => number;
    readonly factorize: (a: number, b: bigint) => void;
    readonly __wbg_core_free: (a: number, b: number) => void;
    readonly __wbg_style_free: (a: number, b: number) => void;
    readonly add_piece: (a: number, b: number, c: number, d: number) => void;
    readonly core_alternating: (a: number) => number;
    readonly core_closed_form: (a: number, b: number) => [number, number, number];
    readonly core_components: (a: number) => number;
    readonly core_crossings: (a: number) => number;
    readonly core_determinant: (a: number) => any;
    readonly core_entries: (a: number, b: number) => [number, number];
    readonly core_eta: (a: number, b: number, c: number) => number;
    readonly core_figure: (a: number, b: number) => [number, number, number];
    readonly core_gauss: (a: number) => [number, number];
    readonly core_graph: (a: number, b: number) => any;
    readonly core_lay_out: (a: number, b: number) => [number, number];
    readonly core_meetings: (a: number) => [number, number, number, number];
    readonly core_nullity: (a: number, b: number) => number;
    readonly core_order: (a: number, b: number) => any;
    readonly core_over: (a: number) => [number, number];
    readonly core_period: (a: number) => [number, number, number];
    readonly core_placements: (a: number) => [number, number];
    readonly core_read: (a: number, b: number) => [number, number, number];
    readonly core_reading: (a: number) => any;
    readonly core_restore: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly core_series: (a: number, b: number, c: bigint, d: bigint, e: any) => [number, number, number, number];
    readonly core_signature: (a: number) => number;
    readonly core_store: (a: number) => [number, number, number, number];
    readonly core_torsion: (a: number) => [number, number, number, number];
    readonly core_writhe: (a: number) => number;
    readonly start: () => void;
    readonly style_new: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => number;
    readonly value_text: (a: number, b: number, c: number) => [number, number];
    readonly partial_gcd: (a: bigint, b: bigint) => bigint;
    readonly partial_gcd_128: (a: number, b: bigint, c: bigint, d: bigint, e: bigint) => void;
    readonly is_prime_wc: (a: bigint) => number;
    readonly is_prime_wc_128: (a: bigint, b: bigint) => number;
    readonly get_factor: (a: bigint) => bigint;
    readonly factorize_128: (a: number, b: bigint, c: bigint) => void;
    readonly get_factor_128: (a: number, b: bigint, c: bigint) => void;
    readonly is_prime_128: (a: bigint, b: bigint) => number;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
