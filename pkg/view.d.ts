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
    alternating(): boolean;
    closed_form(which?: boolean | null): ClosedForm;
    components(): number;
    crossings(): number;
    determinant(): bigint;
    /**
     * The non-zero entries of Q, as row, column and value in turn.
     */
    entries(outer_shaded: boolean): Int32Array;
    eta(which?: boolean | null, progress?: Function | null): number;
    figure(style: Style): Figure;
    /**
     * The oriented Gauss code, which [`Self::read`] reads.
     */
    gauss(): string;
    graph(outer_shaded: boolean): Graph;
    /**
     * A text that changes exactly when the diagram in the plane does.
     */
    key(): string;
    lay_out(progress?: Function | null): void;
    /**
     * x and y of each crossing.
     */
    meetings(): Float64Array;
    nullity(which?: boolean | null): number;
    /**
     * |det M|, which for a split diagram need not be the link's determinant.
     */
    order(which?: boolean | null): bigint;
    over(): string;
    period(): bigint;
    static read(text: string): Core;
    reading(): Reading | undefined;
    /**
     * `flat` is what `store` gives; `over` has a 1 or 0 for each crossing.
     */
    static restore(flat: Int32Array | number[], over: string): Core;
    /**
     * Norm, eighths, real and imaginary part of each value in turn. A norm beyond floats is −1, and is pushed on `large`.
     */
    series(which: boolean | null | undefined, from: bigint, to: bigint, large: Array<any>): Float64Array;
    signature(): number;
    /**
     * For each curve, its number of points and then their steps on the grid.
     */
    store(): Int32Array;
    torsion(): bigint[];
    writhe(): number;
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
    readonly core_key: (a: number) => [number, number];
    readonly core_lay_out: (a: number, b: number) => [number, number];
    readonly core_meetings: (a: number) => [number, number, number, number];
    readonly core_nullity: (a: number, b: number) => number;
    readonly core_order: (a: number, b: number) => any;
    readonly core_over: (a: number) => [number, number];
    readonly core_period: (a: number) => [number, number, number];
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
