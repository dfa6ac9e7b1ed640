/* tslint:disable */
/* eslint-disable */
/**
 * A line from where the pen came down to where it was lifted.
 */
export interface PenStroke {
    points: [number, number][];
    /**
     * The size of what counts as a slip of the hand.
     */
    tremor: number;
    /**
     * Whether it is smooth already, and must keep its shape.
     */
    exact: boolean;
    /**
     * For its first end and its last.
     */
    ties: [PenTie, PenTie];
}

/**
 * A sketch, but for its base.
 */
export interface PenMarks {
    strokes: PenStroke[];
    /**
     * Short paths along which a strand passes under whatever crosses it.
     */
    underpasses: [number, number][][];
}

/**
 * What the user has said about an end of a stroke. Two ends with the same number are joined.
 */
export type PenTie = "free" | "parted" | { gap: number } | { ink: number };

/**
 * What was found in a picture. A box is given by its left, top, width and height.
 */
export interface Trace {
    marks: PenMarks;
    /**
     * The places in question.
     */
    doubts: [number, number][];
    /**
     * The box round each other diagram on the page.
     */
    others: [number, number, number, number][];
    /**
     * Where the whole picture lies, in the coordinates of all the above.
     */
    frame: [number, number, number, number];
    /**
     * The length there of one of the picture's pixels.
     */
    scale: number;
}


export function __wbg_reset_state(): void;

/**
 * Reports a panic, which would be a fault in this crate, on the console.
 */
export function start(): void;

/**
 * Reads a picture file. `crop` is empty, or a box in the picture's pixels.
 */
export function trace(bytes: Uint8Array | number[], crop: Float64Array | number[], progress?: Function | null): Trace;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly is_prime: (a: bigint) => number;
    readonly factorize: (a: number, b: bigint) => void;
    readonly start: () => void;
    readonly trace: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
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
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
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
