/* tslint:disable */
/* eslint-disable */
/**
 * (B1): I_K(N) = N^(ℓ/2) / √d1 · e^(iπk/4) · Σ c · e^(−iπnN/d2).
 *
 * It is in lowest terms, so two links have equal closed forms exactly when I_K(N) agrees for all N.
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
 * A matrix, row by row.
 */
export type Rows = number[][];

/**
 * A shading's signed graph.
 */
export interface Graph {
    /**
     * S.
     */
    spins: number;
    /**
     * c_D.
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
    zeta: number;
}

/**
 * A table entry or its mirror image.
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
 * An equation of the paper, with its two sides computed separately.
 */
export interface Identity {
    /**
     * The equation's number, and a word where it has several parts.
     */
    label: string;
    left: [number, number];
    right: [number, number];
    /**
     * Whether the sides agree as far as floating point can tell.
     */
    holds: boolean;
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
 * One knot, or one orientation of a link.
 */
export interface TableEntry {
    name: string;
    /**
     * The Dowker–Thistlethwaite name of a knot, or Rolfsen's of a link; empty if there is none.
     */
    alias: string;
    crossings: number;
    components: number;
    alternating: boolean;
    determinant: number;
}

/**
 * Powers and decimal coefficients.
 */
export type Terms = [number, string][];

/**
 * Shapes for a page's own `<svg>`.
 */
export interface Figure {
    content: string;
    /**
     * Left, top, width and height.
     */
    bounds: [number, number, number, number];
}

/**
 * The crossings of each tangle.
 */
export type Tangles = number[][];

/**
 * The edge of the signed graph through one crossing.
 */
export interface GraphEdge {
    from: number;
    to: number;
    /**
     * ε.
     */
    sign: 1 | -1;
    type: "u+" | "u-" | "ubar+" | "ubar-";
}

/**
 * The strand nearest to a point.
 */
export interface Nearest {
    component: number;
    distance: number;
}

/**
 * The terms of the two sides of a Gaussian summation identity.
 */
export interface Spirals {
    /**
     * The sum over spin states.
     */
    states: [number, number][];
    /**
     * The sum over the fundamental domain.
     */
    domain: [number, number][];
    totals: Identity;
    /**
     * The signature of the matrix.
     */
    eta: number;
}

/**
 * What a diagram could be.
 */
export interface Identification {
    /**
     * Whether Reidemeister moves removed every crossing, which does prove the link trivial.
     */
    trivial: boolean;
    /**
     * Each match is one entry or the factors of a connected sum of knots. No factors at all is the unknot.
     */
    matches: Factor[][];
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
 * A diagram, with its picture and forms once they are asked for.
 */
export class Core {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    alexander(): Terms;
    alternating(): boolean;
    closed_form(which?: boolean | null): ClosedForm;
    components(): number;
    conway(): Terms;
    crossings(): number;
    determinant(): bigint;
    duality(tables: Float64Array | number[]): Identity[];
    /**
     * The non-zero entries of Q, as row, column and value in turn.
     */
    entries(outer_shaded: boolean): Int32Array;
    eta(which?: boolean | null, progress?: Function | null): number;
    figure(style: Style): Figure;
    flip(crossing: number): Core;
    static from_stroke(stroke: Float64Array | number[], tremor: number): Core;
    /**
     * The oriented Gauss code, which [`Self::read`] reads.
     */
    gauss(): string;
    grab(x: number, y: number, free: boolean, under: boolean, reach: number): Grip;
    graph(outer_shaded: boolean): Graph;
    identify(progress?: Function | null): Identification;
    jones(progress?: Function | null): Terms;
    jones_values(): Identity[];
    /**
     * A text that changes exactly when the diagram in the plane does.
     */
    key(): string;
    lay_out(progress?: Function | null): void;
    linking_numbers(): Rows;
    make_alternating(): Core;
    /**
     * x and y of each crossing.
     */
    meetings(): Float64Array;
    mirror(): Core;
    mutate(tangle: number): Core;
    nearest(x: number, y: number): Nearest;
    nullity(which?: boolean | null): number;
    operation_relations(other: Core, component: number, tangle: number | null | undefined, n: number): Identity[];
    /**
     * |det M|, which for a split diagram need not be the link's determinant.
     */
    order(which?: boolean | null): bigint;
    over(): string;
    partition(outer_shaded: boolean, tables: Float64Array | number[]): Float64Array;
    period(): bigint;
    static read(text: string): Core;
    reading(): Reading | undefined;
    /**
     * `flat` is what `store` gives; `over` has a 1 or 0 for each crossing.
     */
    static restore(flat: Int32Array | number[], over: string): Core;
    reverse(component: number): Core;
    seifert_matrix(): Rows;
    seifert_relations(n: number): Identity[];
    /**
     * Norm, eighths, real and imaginary part of each value in turn. A norm beyond floats is −1, and is pushed on `large`.
     */
    series(which: boolean | null | undefined, from: bigint, to: bigint, large: Array<any>): Float64Array;
    signature(): number;
    /**
     * Leaves the numbers of first, second and third moves in `moves`.
     */
    simplify(moves: Uint32Array): Core;
    skein_relations(crossing: number, n: number): Identity[];
    special_projection(): Core;
    spirals(which: boolean | null | undefined, n: number): Spirals;
    state_sum(which: boolean | null | undefined, n: bigint): Float64Array;
    state_weights(outer_shaded: boolean, tables: Float64Array | number[], spins: Int32Array | number[]): Float64Array;
    /**
     * For each curve, its number of points and then their steps on the grid.
     */
    store(): Int32Array;
    sum(other: Core): Core;
    tangles(): Tangles;
    tidy(progress?: Function | null): Core;
    to_svg(style: Style): string;
    to_tikz(style: Style): string;
    torsion(): bigint[];
    twins(progress?: Function | null): Factor[];
    /**
     * In place if there is a picture with room for it, and else as a diagram that will be laid out afresh.
     */
    twist(crossing: number, twists: number): Core;
    union(other: Core): Core;
    with_kink(x: number, y: number, positive: boolean): Core;
    with_stroke(stroke: Float64Array | number[], tremor: number): Core;
    without(component: number): Core;
    write(notation: string): string;
    writhe(): number;
}

/**
 * A strand being dragged.
 */
export class Grip {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    link(): Core;
    pull(x: number, y: number): DragStep;
}

/**
 * Gives figures whose content is the edits to make since the last, one on each line. One text crosses into
 * JavaScript much faster than many. Its fields, between tabs, are one of:
 *
 * - `+`, element, layer, tag, text, and the names and values of attributes in turn;
 * - `=`, element, and names and values;
 * - `-`, element.
 */
export class Reel {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The strands `part` of the way between two pictures of one diagram.
     */
    blend(from: Core, to: Core, part: number, style: Style): Figure;
    /**
     * Starts from the elements of the link's figure in this style.
     */
    constructor(link: Core, style: Style);
    show(link: Core, style: Style): Figure;
    /**
     * How many elements each layer had at the start.
     */
    readonly layers: Uint32Array;
}

/**
 * How to render.
 */
export class Style {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * `flags` has a bit each for graph, diagram, types, arrows, dark, targets and labels, from the lowest.
     */
    constructor(outer_shaded: boolean | null | undefined, flags: number, weight: number, colours: Uint8Array | number[], title: string);
}

export function add_piece(piece: string, text: string): void;

export function chiral_relations(n: number, modulus: number, b: Float64Array | number[]): Identity[];

/**
 * g and then ḡ, for the first two rapidities.
 */
export function chiral_weights(n: number, modulus: number, b: Float64Array | number[]): Float64Array;

export function conditions(tables: Float64Array | number[]): Identity[];

export function dual_weights(tables: Float64Array | number[]): Float64Array;

export function evaluate_closed_form(k: number, d1: number, d2: number, nullity: number, terms: Uint32Array | number[], n: number): Float64Array;

export function fundamental_domain(entries: Int32Array | number[]): Int32Array;

export function gauss_identity(entries: Int32Array | number[], n: number, zeta: number): Spirals;

/**
 * (17) and (18), or with `far` the weights (15) on their way there.
 */
export function limit_weights(n: number, ell: number, far?: number | null): Float64Array;

export function list_piece(piece: string): TableEntry[];

export function self_duality(tables: Float64Array | number[]): Identity[];

/**
 * Reports a panic, which would be a fault in this crate, on the console.
 */
export function start(): void;

/**
 * The value with this norm, in hexadecimal, as a mathematician writes it.
 */
export function value_text(norm: string, eighths: number): string;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly is_prime: (a: bigint) => number;
    readonly factorize: (a: number, b: bigint) => void;
    readonly __wbg_core_free: (a: number, b: number) => void;
    readonly __wbg_get_reel_layers: (a: number) => [number, number];
    readonly __wbg_grip_free: (a: number, b: number) => void;
    readonly __wbg_reel_free: (a: number, b: number) => void;
    readonly __wbg_style_free: (a: number, b: number) => void;
    readonly add_piece: (a: number, b: number, c: number, d: number) => void;
    readonly chiral_relations: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly chiral_weights: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly conditions: (a: number, b: number) => [number, number, number, number];
    readonly core_alexander: (a: number) => [number, number, number];
    readonly core_alternating: (a: number) => number;
    readonly core_closed_form: (a: number, b: number) => [number, number, number];
    readonly core_components: (a: number) => number;
    readonly core_conway: (a: number) => [number, number, number];
    readonly core_crossings: (a: number) => number;
    readonly core_determinant: (a: number) => any;
    readonly core_duality: (a: number, b: number, c: number) => [number, number, number, number];
    readonly core_entries: (a: number, b: number) => [number, number];
    readonly core_eta: (a: number, b: number, c: number) => number;
    readonly core_figure: (a: number, b: number) => [number, number, number];
    readonly core_flip: (a: number, b: number) => [number, number, number];
    readonly core_from_stroke: (a: number, b: number, c: number) => [number, number, number];
    readonly core_gauss: (a: number) => [number, number];
    readonly core_grab: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly core_graph: (a: number, b: number) => any;
    readonly core_identify: (a: number, b: number) => [number, number, number];
    readonly core_jones: (a: number, b: number) => [number, number, number];
    readonly core_jones_values: (a: number) => [number, number, number, number];
    readonly core_key: (a: number) => [number, number];
    readonly core_lay_out: (a: number, b: number) => [number, number];
    readonly core_linking_numbers: (a: number) => [number, number, number];
    readonly core_make_alternating: (a: number) => [number, number, number];
    readonly core_meetings: (a: number) => [number, number, number, number];
    readonly core_mirror: (a: number) => [number, number, number];
    readonly core_mutate: (a: number, b: number) => [number, number, number];
    readonly core_nearest: (a: number, b: number, c: number) => [number, number, number];
    readonly core_nullity: (a: number, b: number) => number;
    readonly core_operation_relations: (a: number, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly core_order: (a: number, b: number) => any;
    readonly core_over: (a: number) => [number, number];
    readonly core_partition: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly core_period: (a: number) => [number, number, number];
    readonly core_read: (a: number, b: number) => [number, number, number];
    readonly core_reading: (a: number) => any;
    readonly core_restore: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly core_reverse: (a: number, b: number) => [number, number, number];
    readonly core_seifert_matrix: (a: number) => [number, number, number];
    readonly core_seifert_relations: (a: number, b: number) => [number, number, number, number];
    readonly core_series: (a: number, b: number, c: bigint, d: bigint, e: any) => [number, number, number, number];
    readonly core_signature: (a: number) => number;
    readonly core_simplify: (a: number, b: number, c: number, d: any) => number;
    readonly core_skein_relations: (a: number, b: number, c: number) => [number, number, number, number];
    readonly core_special_projection: (a: number) => [number, number, number];
    readonly core_spirals: (a: number, b: number, c: number) => [number, number, number];
    readonly core_state_sum: (a: number, b: number, c: bigint) => [number, number, number, number];
    readonly core_state_weights: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly core_store: (a: number) => [number, number, number, number];
    readonly core_sum: (a: number, b: number) => [number, number, number];
    readonly core_tangles: (a: number) => [number, number, number];
    readonly core_tidy: (a: number, b: number) => [number, number, number];
    readonly core_to_svg: (a: number, b: number) => [number, number, number, number];
    readonly core_to_tikz: (a: number, b: number) => [number, number, number, number];
    readonly core_torsion: (a: number) => [number, number, number, number];
    readonly core_twins: (a: number, b: number) => [number, number, number, number];
    readonly core_twist: (a: number, b: number, c: number) => [number, number, number];
    readonly core_union: (a: number, b: number) => [number, number, number];
    readonly core_with_kink: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly core_with_stroke: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly core_without: (a: number, b: number) => [number, number, number];
    readonly core_write: (a: number, b: number, c: number) => [number, number, number, number];
    readonly core_writhe: (a: number) => number;
    readonly dual_weights: (a: number, b: number) => [number, number, number, number];
    readonly evaluate_closed_form: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number];
    readonly fundamental_domain: (a: number, b: number) => [number, number, number, number];
    readonly gauss_identity: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly grip_link: (a: number) => [number, number, number];
    readonly grip_pull: (a: number, b: number, c: number) => any;
    readonly limit_weights: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly list_piece: (a: number, b: number) => [number, number, number, number];
    readonly reel_blend: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly reel_new: (a: number, b: number) => [number, number, number];
    readonly reel_show: (a: number, b: number, c: number) => [number, number, number];
    readonly self_duality: (a: number, b: number) => [number, number, number, number];
    readonly start: () => void;
    readonly style_new: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => number;
    readonly value_text: (a: number, b: number, c: number) => [number, number];
    readonly is_prime_wc: (a: bigint) => number;
    readonly is_prime_wc_128: (a: bigint, b: bigint) => number;
    readonly get_factor: (a: bigint) => bigint;
    readonly factorize_128: (a: number, b: bigint, c: bigint) => void;
    readonly get_factor_128: (a: number, b: bigint, c: bigint) => void;
    readonly partial_gcd: (a: bigint, b: bigint) => bigint;
    readonly partial_gcd_128: (a: number, b: bigint, c: bigint, d: bigint, e: bigint) => void;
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
