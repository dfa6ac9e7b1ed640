/* tslint:disable */
/* eslint-disable */

export type Xyz = [x: number, y: number, z: number];
export interface Arrow { component: number; point: number }
export interface Patch { points: Xyz[]; normals: Xyz[]; triangles: Xyz[] }
export interface Disc { patch: Patch; spin: number | undefined; centre: Xyz; ring: Xyz[] }
export interface Band { patch: Patch; path: Xyz[] }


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
 * A matrix, row by row.
 */
export type Rows = number[][];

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
 * A surface that the curves bound.
 */
export interface SolidSurface {
    discs: Disc[];
    bands: Band[];
    /**
     * None if it is one-sided.
     */
    genus: number | undefined;
    pieces: number;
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
 * All that is shown in space.
 */
export interface Solid {
    curves: SpaceCurves;
    /**
     * Of a tube round them.
     */
    radius: number;
    arrows: Arrow[];
    surface: SolidSurface | undefined;
}

/**
 * An end of a stroke.
 */
export interface PenEnd {
    at: [number, number];
    /**
     * Whether its stroke is part of an open strand.
     */
    open: boolean;
    /**
     * Whether that strand stops here.
     */
    loose: boolean;
    /**
     * The index of the end that it is joined to.
     */
    partner: number | undefined;
    /**
     * The path of that join. Only one of the two ends has it.
     */
    bridge: [number, number][] | undefined;
}

/**
 * An equation of the paper, with its two sides computed separately.
 */
export interface Identity {
    /**
     * The equation's number, and a word where it has several parts.
     */
    label: string;
    /**
     * The real and imaginary part of the left side.
     */
    left: [number, number];
    /**
     * The real and imaginary part of the right side.
     */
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
 * How a strand came to rest.
 */
export interface Release {
    /**
     * The number of pictures on the way there.
     */
    stages: number;
    /**
     * Whether there was no room where it was left, so that it went some way back.
     */
    sprangBack: boolean;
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
 * One closed polygon for each component.
 */
export type SpaceCurves = Xyz[][];

/**
 * One knot, or one orientation of a link.
 */
export interface TableEntry {
    /**
     * The name in KnotInfo or LinkInfo.
     */
    name: string;
    /**
     * The Dowker–Thistlethwaite name of a knot, or Rolfsen's of a link; empty if there is none.
     */
    alias: string;
    crossings: number;
    components: number;
    /**
     * Whether the table's diagram alternates.
     */
    alternating: boolean;
    determinant: number;
}

/**
 * One step of an untangling.
 */
export interface Step {
    kind: StepKind;
    /**
     * The crossings of the diagram before it that it concerns.
     */
    involved: number[];
    /**
     * The oriented Gauss code of the diagram after it.
     */
    gauss: string;
    /**
     * For each crossing of that, which it was before; −1 if it is new.
     */
    origins: number[];
}

/**
 * Polylines.
 */
export type Paths = [number, number][][];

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
 * The arcs of a picture.
 */
export interface ArcPicture {
    /**
     * The path of each arc, from one under-crossing to the next or else right round.
     */
    paths: [number, number][][];
    /**
     * For each crossing, the arc that goes over it, and the two that end there.
     */
    rules: [number, number, number][];
}

/**
 * The crossings of each tangle.
 */
export type Tangles = number[][];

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
 * The non-zero terms of a polynomial, by increasing power. Each is its power and its coefficient,
 * which is in decimal since it may be beyond floats.
 */
export type Terms = [number, string][];

/**
 * The strand nearest to a point.
 */
export interface Nearest {
    /**
     * The component that the strand is part of.
     */
    component: number;
    /**
     * How far it is from the point.
     */
    distance: number;
}

/**
 * The terms of a polynomial in v and z: the two powers, and the coefficient in decimal.
 */
export type HomflyTerms = [number, number, string][];

/**
 * The terms of the two sides of a Gaussian summation identity, as real and imaginary parts. Laid
 * end to end, they make two spirals that end at one point.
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
    /**
     * The two totals.
     */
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
 * What the user has said about an end of a stroke. Two ends with the same number are joined.
 */
export type PenTie = "free" | "parted" | { gap: number } | { ink: number };

/**
 * What there is to see of a sketch, besides its closed strands.
 */
export interface PenInk {
    /**
     * The open strands, less their gaps.
     */
    lines: [number, number][][];
    /**
     * The two ends of each stroke in turn.
     */
    ends: PenEnd[];
    /**
     * The part of a closed strand that the last stroke takes the place of.
     */
    bypassed: [number, number][] | undefined;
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
     * The edges of the picture that a step from it is about to move.
     */
    about_to_move(step: Step): Paths;
    /**
     * The Alexander polynomial Δ(t) in Conway's normalisation, in powers of √t.
     */
    alexander(): Terms;
    /**
     * Whether every component goes over and under in turn.
     */
    alternating(): boolean;
    /**
     * The arcs that a colouring gives colours to.
     */
    arcs(): ArcPicture;
    /**
     * Colourings modulo `n`, of whose multiples every other is a sum in just one way.
     */
    basic_colourings(n: number): BasicColouring[];
    /**
     * The formula (B1) for I_K(N) at every N.
     */
    closed_form(which?: boolean | null): ClosedForm;
    /**
     * The number of components.
     */
    components(): number;
    /**
     * The Conway polynomial ∇(z).
     */
    conway(): Terms;
    /**
     * The number of crossings.
     */
    crossings(): number;
    /**
     * The link's determinant D.
     */
    determinant(): bigint;
    /**
     * The duality relations (6), (7) and (8) with these weights, and whether the two shadings
     * agree.
     */
    duality(tables: Float64Array | number[]): Identity[];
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
     * The link with over and under exchanged at one crossing.
     */
    flip(crossing: number): Core;
    /**
     * `next` with a picture that resembles this link's. `origins` is as in a step.
     */
    followed_by(next: Core, origins: Int32Array | number[], progress?: Function | null): Core;
    /**
     * The knot that a stroke draws, once it is smoothed and closed. `stroke` has x and y of each
     * point in turn, and `tremor` is the size of what counts as a slip of the hand.
     */
    static from_stroke(stroke: Float64Array | number[], tremor: number): Core;
    /**
     * The link that some strokes draw. `flat` has x and y of all their points in turn, and
     * `counts` the number of points in each.
     */
    static from_strokes(flat: Float64Array | number[], counts: Uint32Array | number[], tremor?: number | null): Core;
    /**
     * The oriented Gauss code, which `read` reads.
     */
    gauss(): string;
    /**
     * Takes hold of the strand nearest to a point. `free` lets it pass through other strands,
     * `under` sends it under those that it newly meets, and `reach` is how much of it on each side
     * follows the pointer.
     */
    grab(x: number, y: number, free: boolean, under: boolean, reach: number): Grip;
    /**
     * The signed graph of a shading.
     */
    graph(outer_shaded: boolean): Graph;
    /**
     * The HOMFLY-PT polynomial P(v, z).
     */
    homfly(progress?: Function | null): HomflyTerms;
    /**
     * What the link is proved to be, or else what shares its invariants.
     */
    identify(progress?: Function | null): Naming;
    /**
     * The Jones polynomial V(t) of (28), in powers of √t.
     */
    jones(progress?: Function | null): Terms;
    /**
     * I_K(2) and I_K(3) beside the Jones polynomial at √t = e^(−iπ/4) and e^(−iπ/6).
     */
    jones_values(): Identity[];
    /**
     * Lays the picture out, unless there is one. Whatever needs a picture does this unasked, but
     * reports no progress.
     */
    lay_out(progress?: Function | null): void;
    /**
     * The picture, lifted.
     */
    lifted(): Solid;
    /**
     * The linking number of each pair of components, with zeros on the diagonal.
     */
    linking_numbers(): Rows;
    /**
     * The alternating diagram on the same curves that is fewest flips away.
     */
    make_alternating(): Core;
    /**
     * x and y of each crossing in turn.
     */
    meetings(): Float64Array;
    /**
     * The mirror image: every crossing flipped.
     */
    mirror(): Core;
    /**
     * The mutant in which the tangle with this index in `tangles` is turned half round.
     */
    mutate(tangle: number): Core;
    /**
     * The strand nearest to a point.
     */
    nearest(x: number, y: number): Nearest;
    /**
     * The link's nullity. It is the same for both shadings; `which` says whose form to use.
     */
    nullity(which?: boolean | null): number;
    /**
     * I_K(`n`) of the mirror image, of the link with `component` reversed, of the union (33) and
     * the sum (34) with `other`, and of the mutant by `tangle`, if that index into `tangles` is
     * given. Each stands beside its predicted value.
     */
    operation_relations(other: Core, component: number, tangle: number | null | undefined, n: number): Identity[];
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
     * The normalised partition function (3) with these weights: one complex number.
     */
    partition(outer_shaded: boolean, tables: Float64Array | number[]): Float64Array;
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
     * The link with one component running the other way.
     */
    reverse(component: number): Core;
    /**
     * The link whose picture is these curves, turned by a quaternion and seen down the z axis.
     */
    static seen(curves: SpaceCurves, x: number, y: number, z: number, w: number): Core;
    /**
     * The Seifert matrix of the special projection.
     */
    seifert_matrix(): Rows;
    /**
     * I_K(`n`) by (27), the determinant and the signature, each beside what the Seifert matrix
     * gives. The diagram must be in one piece.
     */
    seifert_relations(n: number): Identity[];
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
     * The same link with as few crossings as moves can find. Adds the kind of each to `moves`.
     */
    simplify(moves: Array<any>, progress?: Function | null): Core;
    /**
     * The skein relations at one crossing: (29) for N = 2 and 3, (31) for N = 4, (32) for `n`.
     */
    skein_relations(crossing: number, n: number): Identity[];
    /**
     * The picture, lifted with the surface of a shading, or with Seifert's if none is given.
     */
    spanned(outer_shaded?: boolean | null): Solid;
    /**
     * A diagram of the same link in which one shading is a Seifert surface.
     */
    special_projection(): Core;
    /**
     * The terms of (23) and of (25) at N = `n`, for the shading that `which` names.
     */
    spirals(which: boolean | null | undefined, n: number): Spirals;
    /**
     * I_K(`n`) by (23), term by term. `which` is whether the outer face is shaded, if it matters.
     */
    state_sum(which: boolean | null | undefined, n: bigint): Float64Array;
    /**
     * The weight of each crossing in order, given a spin for every shaded face. The faces are in
     * the order of [`crate::Shading`]'s vertices, which is that of the unreduced Goeritz matrix.
     */
    state_weights(outer_shaded: boolean, tables: Float64Array | number[], spins: Int32Array | number[]): Float64Array;
    /**
     * The picture's curves: for each, its number of points and then their steps on the grid.
     */
    store(): Int32Array;
    /**
     * The connected sum (34), joining the first components.
     */
    sum(other: Core): Core;
    /**
     * The tangles that can be mutated, largest first.
     */
    tangles(): Tangles;
    /**
     * The same diagram laid out afresh, and turned to match the present picture.
     */
    tidy(progress?: Function | null): Core;
    /**
     * The picture as an SVG file.
     */
    to_svg(style: Style): string;
    /**
     * The picture in TikZ.
     */
    to_tikz(style: Style): string;
    /**
     * The invariant factors of the torsion in H₁ of the double branched cover.
     */
    torsion(): bigint[];
    /**
     * The entries that have the same I_K(N) as this link for all N.
     */
    twins(progress?: Function | null): Factor[];
    /**
     * The link with one crossing replaced by `twists` crossings of that number's sign. It is drawn
     * in place if there is a picture with room for it, and else will be laid out afresh.
     */
    twist(crossing: number, twists: number): Core;
    /**
     * The split union (33): the two links side by side.
     */
    union(other: Core): Core;
    /**
     * The steps by which `simplify` gets there.
     */
    untangling(progress?: Function | null): Step[];
    /**
     * The link with a small curl of this sign in the strand nearest to a point.
     */
    with_kink(x: number, y: number, positive: boolean): Core;
    /**
     * The link with one more component, drawn as for `from_stroke`.
     */
    with_stroke(stroke: Float64Array | number[], tremor: number): Core;
    /**
     * The link without one component, which must not be its only one.
     */
    without(component: number): Core;
    /**
     * The link's code: `dt`, `gauss`, or a PD code in the style of `knotinfo`, `knotatlas` or
     * `snappy`.
     */
    write(notation: string): string;
    /**
     * The sum of the crossings' signs.
     */
    writhe(): number;
}

/**
 * A strand being dragged.
 */
export class Grip {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The link as the pulls so far have left it.
     */
    link(): Core;
    /**
     * Pulls the held point towards the pointer, as far as it can go.
     */
    pull(x: number, y: number): DragStep;
    /**
     * Lets go, so that the strand settles.
     */
    release(): Release;
    /**
     * The link at one stage of the last release, if there is such a stage.
     */
    stage(index: number): Core | undefined;
}

/**
 * A sketch. It never changes: every edit gives a new one.
 */
export class Pad {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The link that is drawn on.
     */
    base(): Core | undefined;
    /**
     * The sketch with all its loose ends joined.
     */
    closed(): Pad;
    /**
     * The sketch without what lies within `radius` of a path, or nothing if nothing does.
     */
    erased(path: Float64Array | number[], radius: number, tremor: number): Pad | undefined;
    /**
     * The open strands, and the ends of all strokes.
     */
    ink(): PenInk;
    /**
     * The sketch with two ends joined by a gap.
     */
    joined(first: number, second: number): Pad;
    /**
     * All of the sketch but its base.
     */
    marks(): PenMarks;
    /**
     * The sketch of some marks, on the picture of `base` if that is given. It uses `base` up.
     */
    constructor(marks: PenMarks, base?: Core | null);
    /**
     * The sketch with an end parted from the one that it is joined to.
     */
    parted(end: number): Pad;
    /**
     * The sketch with all its closed strands as its base, and only the open ones as strokes.
     */
    settled(): Pad;
    /**
     * The sketch with more strokes, which are given as for `Core::from_strokes`.
     */
    with_strokes(flat: Float64Array | number[], counts: Uint32Array | number[], tremor: number): Pad;
}

/**
 * Gives figures whose content is the edits to make since the last, one on each line. One text
 * crosses into JavaScript much faster than many. A line's fields, between tabs, are one of:
 *
 * - to add an element: `+`, its number, layer, tag, text, and the names and values of its
 *   attributes in turn;
 * - to change one: `=`, its number, and names and values;
 * - to remove one: `-` and its number.
 */
export class Reel {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The edits that put the strands `part` of the way between two pictures of one diagram.
     */
    blend(from: Core, to: Core, part: number, style: Style): Figure;
    /**
     * Starts from the elements of the link's figure in this style, numbered in their order.
     */
    constructor(link: Core, style: Style);
    /**
     * The edits that lead to this link's figure.
     */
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
 * That the rapidities lie on one curve (10), the star–triangle equation and its kin (12), its
 * factor (13), and self-duality (14), for the three rapidities that `b` gives.
 */
export function chiral_relations(n: number, modulus: number, b: Float64Array | number[]): Identity[];

/**
 * The weights g and then ḡ of (11), where two strands cross. `modulus` is the k that fixes the
 * curve. `b` is the same as for [`chiral_relations`], and its first two rapidities are used.
 */
export function chiral_weights(n: number, modulus: number, b: Float64Array | number[]): Float64Array;

/**
 * The conditions (2a) to (2g) that the Reidemeister moves set on four tables of weights.
 */
export function conditions(tables: Float64Array | number[]): Identity[];

/**
 * The Fourier transform (4) of each of four tables of weights.
 */
export function dual_weights(tables: Float64Array | number[]): Float64Array;

/**
 * The closed form (B1) with these fields, at N = `n`. `terms` has the two numbers of each term in
 * turn.
 */
export function evaluate_closed_form(k: number, d1: number, d2: number, nullity: number, terms: Uint32Array | number[], n: number): Float64Array;

/**
 * x and y in turn of each whole point in the half-open parallelogram on the columns of a 2 × 2
 * matrix.
 */
export function fundamental_domain(entries: Int32Array | number[]): Int32Array;

/**
 * The terms of (23) and of (25) at N = `n`, for any symmetric matrix M and this ζ.
 */
export function gauss_identity(entries: Int32Array | number[], n: number, zeta: number): Spirals;

/**
 * The weights (17) and (18) that give the link invariant. They are the model's limit as one
 * strand's rapidity goes to infinity. Given `far`, they are the weights on the way there instead:
 * those of (15), with the ratio of the two strands' b equal to `far`.
 *
 * `ell` is the whole number ℓ of (16), on which the invariant turns out not to depend.
 */
export function limit_weights(n: number, ell: number, far?: number | null): Float64Array;

/**
 * The entries of one piece of the tables, in their order.
 */
export function list_piece(piece: string): TableEntry[];

/**
 * The prefix of the notation that a column's heading names, if it names one.
 */
export function prefix_for_heading(heading: string): string | undefined;

/**
 * That the Fourier transform can be inverted (5), and that it turns each u into a ū (19).
 */
export function self_duality(tables: Float64Array | number[]): Identity[];

/**
 * The curves of a text of coordinates, if they can be shown as they are.
 */
export function solid_of_text(text: string): Solid | undefined;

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
    readonly __wbg_get_reel_layers: (a: number) => [number, number];
    readonly __wbg_grip_free: (a: number, b: number) => void;
    readonly __wbg_pad_free: (a: number, b: number) => void;
    readonly __wbg_reel_free: (a: number, b: number) => void;
    readonly __wbg_style_free: (a: number, b: number) => void;
    readonly add_piece: (a: number, b: number, c: number, d: number) => void;
    readonly chiral_relations: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly chiral_weights: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly conditions: (a: number, b: number) => [number, number, number, number];
    readonly core_about_to_move: (a: number, b: any) => [number, number, number];
    readonly core_alexander: (a: number) => [number, number, number];
    readonly core_alternating: (a: number) => number;
    readonly core_arcs: (a: number) => [number, number, number];
    readonly core_basic_colourings: (a: number, b: number) => [number, number, number, number];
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
    readonly core_followed_by: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly core_from_stroke: (a: number, b: number, c: number) => [number, number, number];
    readonly core_from_strokes: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly core_gauss: (a: number) => [number, number];
    readonly core_grab: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly core_graph: (a: number, b: number) => any;
    readonly core_homfly: (a: number, b: number) => [number, number, number];
    readonly core_identify: (a: number, b: number) => [number, number, number];
    readonly core_jones: (a: number, b: number) => [number, number, number];
    readonly core_jones_values: (a: number) => [number, number, number, number];
    readonly core_lay_out: (a: number, b: number) => [number, number];
    readonly core_lifted: (a: number) => [number, number, number];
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
    readonly core_placements: (a: number) => [number, number];
    readonly core_read: (a: number, b: number) => [number, number, number];
    readonly core_reading: (a: number) => any;
    readonly core_restore: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly core_reverse: (a: number, b: number) => [number, number, number];
    readonly core_seen: (a: any, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly core_seifert_matrix: (a: number) => [number, number, number];
    readonly core_seifert_relations: (a: number, b: number) => [number, number, number, number];
    readonly core_series: (a: number, b: number, c: bigint, d: bigint, e: any) => [number, number, number, number];
    readonly core_signature: (a: number) => number;
    readonly core_simplify: (a: number, b: any, c: number) => number;
    readonly core_skein_relations: (a: number, b: number, c: number) => [number, number, number, number];
    readonly core_spanned: (a: number, b: number) => [number, number, number];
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
    readonly core_untangling: (a: number, b: number) => [number, number, number, number];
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
    readonly grip_release: (a: number) => any;
    readonly grip_stage: (a: number, b: number) => [number, number, number];
    readonly limit_weights: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly list_piece: (a: number, b: number) => [number, number, number, number];
    readonly pad_base: (a: number) => number;
    readonly pad_closed: (a: number) => [number, number, number];
    readonly pad_erased: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly pad_ink: (a: number) => [number, number, number];
    readonly pad_joined: (a: number, b: number, c: number) => [number, number, number];
    readonly pad_marks: (a: number) => any;
    readonly pad_new: (a: any, b: number) => [number, number, number];
    readonly pad_parted: (a: number, b: number) => [number, number, number];
    readonly pad_settled: (a: number) => [number, number, number];
    readonly pad_with_strokes: (a: number, b: number, c: number, d: number, e: number, f: number) => number;
    readonly prefix_for_heading: (a: number, b: number) => [number, number];
    readonly reel_blend: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly reel_new: (a: number, b: number) => [number, number, number];
    readonly reel_show: (a: number, b: number, c: number) => [number, number, number];
    readonly self_duality: (a: number, b: number) => [number, number, number, number];
    readonly solid_of_text: (a: number, b: number) => any;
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
