// The marks of the plot, as SVG. I_K(N) exists only at whole N, so they are points and stems, never a curve.
import { type SVGTemplateResult, svg } from "lit";
import { logModulus, type Value } from "../lib/value.ts";
import { signed } from "./math.ts";

export interface Frame {
  width: number;
  height: number;
  from: number;
  to: number;
  log: boolean;
  /** The size of text and marks, in pixels. */
  em: number;
  /** The values of each link from `from` on; a list may be short while it is being computed. */
  series: Value[][];
  period: number | undefined;
  /** The N pointed at. */
  at: number | undefined;
}

const HALF = Math.SQRT1_2;
const COSINES = [1, HALF, 0, -HALF, -1, -HALF, 0, HALF];
const PHASES = ["−π", "−π/2", "0", "π/2", "π"];

/** The size of a value times `factor`: linear, or on a scale that is logarithmic from 1 outwards. */
function scaled(value: Value, factor: number, log: boolean): number {
  if (value.norm === 0n || factor === 0) return 0;
  const digits = logModulus(value) + Math.log10(Math.abs(factor));
  return Math.sign(factor) * (log ? digits + 1 : 10 ** digits);
}

const along = (value: Value, eighths: number): number =>
  COSINES[(value.eighths + 8 - eighths) % 8] ?? 0;

/** A round step that cuts `range` into at most `count` parts. */
function stepFor(range: number, count: number): number {
  const unit = 10 ** Math.floor(Math.log10(range / count));
  return unit * ([1, 2, 5].find((step) => range / (step * unit) <= count) ?? 10);
}

function tickLabel(value: number, log: boolean): SVGTemplateResult {
  if (!log || Math.abs(value) <= 1)
    return svg`${signed(Math.abs(value) >= 1e5 ? value.toExponential(0) : Number(value.toPrecision(6)))}`;
  return svg`${value < 0 ? "−" : ""}10<tspan dy="-0.45em" font-size="75%">${Math.abs(value) - 1}</tspan>`;
}

/** A circle, diamond, square or triangle: links differ by more than colour. */
function mark(x: number, y: number, r: number, kind: number): string {
  const [d, w] = [1.3 * r, 1.8 * r];
  return [
    `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
    `M${x} ${y - d}l${d} ${d} ${-d} ${d} ${-d} ${-d}z`,
    `M${x - w / 2} ${y - w / 2}h${w}v${w}h${-w}z`,
    `M${x} ${y - d}l${d} ${2.1 * r}h${-2 * d}z`,
  ][kind] as string;
}

export function legendMark(kind: number): SVGTemplateResult {
  return svg`<path class="f-strand${kind}" d=${mark(7, 7, 4.5, kind)}></path>`;
}

/** One mark for each pixel that any point falls on. */
function marks(points: [number, number][], r: number, kind: number): string {
  const seen = new Set<number>();
  const grain = points.length > 2000 ? 2 : 0.25;
  const fresh = points.filter(
    ([x, y]) => seen.size < seen.add(Math.round(x / grain) * 1e5 + Math.round(y / grain)).size,
  );
  return fresh
    .map(([x, y]) => mark(Math.round(x * 10) / 10, Math.round(y * 10) / 10, r, kind))
    .join("");
}

function axis({ width, em, from, to }: Frame): { left: number; pitch: number } {
  const left = 4.4 * em;
  return { left, pitch: (width - left - 0.5 * em) / (to - from + 1) };
}

/** The N at a distance from the plot's left edge, not rounded. */
export function nAt(frame: Frame, x: number): number {
  const { left, pitch } = axis(frame);
  return frame.from + (x - left) / pitch - 0.5;
}

/** Real and imaginary parts, or modulus and phase, one above the other. */
export function stems(frame: Frame, polar: boolean): SVGTemplateResult {
  const { width, height, from, to, log, em, series, period, at } = frame;
  const { left, pitch } = axis(frame);
  const x = (n: number): number => left + (n - from + 0.5) * pitch;
  const [top, bottom, right] = [1.5 * em, height - 1.6 * em, width - 0.5 * em];
  const tall = (bottom - top - 0.9 * em) / 2;
  const radius = Math.max(1.3, Math.min(0.3 * em, pitch / 2.2 / series.length ** 0.7));
  const reach = series.reduce(
    (most, values) => values.reduce((own, value) => Math.max(own, scaled(value, 1, log)), most),
    1,
  );

  const panel = (k: number): SVGTemplateResult => {
    const isPhase = polar && k === 1;
    const read = (value: Value): number =>
      isPhase ? ((value.eighths + 3) % 8) - 3 : scaled(value, polar ? 1 : along(value, 2 * k), log);
    const [low, high] = isPhase ? [-4, 4] : [polar ? 0 : -reach, reach];
    const start = top + k * (tall + 0.9 * em);
    const y = (value: number): number =>
      start + radius + 1 + ((high - value) / (high - low)) * (tall - 2 * radius - 2);
    const room = Math.max(2, Math.floor(tall / (1.45 * em)));
    const step = isPhase
      ? room < 4
        ? 4
        : 2
      : Math.max(
          log ? 1 : 0,
          Math.min(stepFor(high - low, room), 10 ** Math.floor(Math.log10(high)) * 5),
        );
    const ticks = Array.from(
      { length: Math.floor(high / step) - Math.ceil(low / step) + 1 },
      (_, i) => (i + Math.ceil(low / step)) * step,
    );
    const links = series.map((values, kind) => {
      const shift =
        (kind - (series.length - 1) / 2) * Math.min(pitch / (series.length + 1), 0.8 * em);
      const points = values.flatMap((value, i): [number, number][] =>
        isPhase && value.norm === 0n ? [] : [[x(from + i) + shift, y(read(value))]],
      );
      const lines = pitch < 3 ? "" : points.map(([px, py]) => `M${px} ${y(0)}V${py}`).join("");
      return svg`<path class="stem s-strand${kind}" d=${lines}></path><path class="dots f-strand${kind}" d=${marks(points, radius, kind)}></path>`;
    });
    return svg`${ticks.map(
      (tick) => svg`<path class=${tick ? "grid" : "axis"} d="M${left} ${y(tick)}H${right}"></path>
        <text class="tick" text-anchor="end" x=${left - 0.4 * em} y=${y(tick) + 0.3 * em}>${isPhase ? PHASES[tick / 2 + 2] : tickLabel(tick, log)}</text>`,
    )}
      <text class="name" text-anchor="middle" transform="translate(${0.95 * em} ${start + tall / 2}) rotate(-90)">${(polar ? ["Modulus", "Phase"] : ["Real", "Imaginary"])[k]?.slice(0, tall > 5.5 * em ? undefined : polar ? 3 + 2 * k : 2)}</text>
      ${links}`;
  };

  const step = Math.max(
    1,
    stepFor(to - from + 1, (right - left) / ((String(to).length * 0.6 + 0.9) * em)),
  );
  const labels = Array.from(
    { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
    (_, i) => (i + Math.ceil(from / step)) * step,
  );
  const marked =
    period !== undefined && period > 1 && period * pitch >= 6 && period <= to - from + 1;
  const first = marked ? from - ((from - 1) % (2 * period)) : 0;
  const bands = Array.from(
    { length: marked ? Math.ceil((to - first + 1) / (2 * period)) : 0 },
    (_, i) => {
      const [start, end] = [0, 1].map((side) =>
        Math.max(left, Math.min(right, x(first + (2 * i + side) * (period ?? 0) - 0.5))),
      );
      return `M${start} ${top}H${end}V${bottom}H${start}z`;
    },
  );
  const whole = marked ? from + ((period - ((from - 1) % period)) % period) : 0;
  const bracket =
    marked && whole + period - 1 <= to
      ? svg`<path class="bracket" d="M${x(whole - 0.5)} ${top}v${-0.3 * em}H${x(whole + period - 0.5)}v${0.3 * em}"></path>
      <text class="tick" x=${Math.min(x(whole - 0.5), right - 5 * em)} y=${top - 0.55 * em}>period ${period}</text>`
      : undefined;
  return svg`<path class="band" d=${bands.join("")}></path>${bracket}
    ${at === undefined ? undefined : svg`<path class="cursor" stroke-width=${Math.max(2, Math.min(pitch, 2 * em))} d="M${x(at)} ${top}V${bottom}"></path>`}
    ${panel(0)}${panel(1)}
    ${labels.map((n) => svg`<text class="tick" text-anchor="middle" x=${x(n)} y=${height - 0.4 * em}>${n}</text>`)}
    <text class="name variable" text-anchor="end" x=${left - 0.9 * em} y=${height - 0.4 * em}>N</text>`;
}

/** Where each value of each link lies in the complex plane, and the pixels in one unit. */
export function placesInPlane({ width, height, em, log, series }: Frame): {
  places: [number, number][][];
  unit: number;
} {
  const reach = series.reduce(
    (most, values) => values.reduce((own, value) => Math.max(own, scaled(value, 1, log)), most),
    1,
  );
  const unit = (Math.min(width, height) / 2 - 1.6 * em) / reach;
  const place = (value: Value): [number, number] => {
    const size = scaled(value, 1, log) * unit;
    return [width / 2 + size * along(value, 0), height / 2 - size * along(value, 2)];
  };
  return { places: series.map((values) => values.map(place)), unit };
}

export function plane(frame: Frame): SVGTemplateResult {
  const { width, height, em, from, at } = frame;
  const [{ places, unit }, cx, cy, r] = [
    placesInPlane(frame),
    width / 2,
    height / 2,
    Math.min(width, height) / 2 - 0.5 * em,
  ];
  // The first few N at each point of the first link.
  const names = new Map<string, number[]>();
  for (const [i, place] of (places[0] ?? []).slice(0, 200).entries())
    names.set(`${place}`, [...(names.get(`${place}`) ?? []), from + i]);
  const label = ([place, ns]: [string, number[]]): SVGTemplateResult => {
    const [x = 0, y = 0] = place.split(",").map(Number);
    const leftwards = x < cx - 1;
    return svg`<text class="tick" text-anchor=${leftwards ? "end" : "start"} x=${x + (leftwards ? -0.6 : 0.6) * em} y=${y - 0.45 * em}>${ns.slice(0, 3).join(", ")}${ns.length > 3 ? ", …" : ""}</text>`;
  };
  const pointed = at === undefined ? undefined : places[0]?.[at - from];
  const d = r * HALF;
  return svg`<path class="grid" d="M${cx - d} ${cy - d}l${2 * d} ${2 * d}m0 ${-2 * d}l${-2 * d} ${2 * d}"></path>
    <circle class="grid" cx=${cx} cy=${cy} r=${Math.max(0, unit)}></circle>
    <path class="axis" d="M${cx - r} ${cy}h${2 * r}M${cx} ${cy - r}v${2 * r}"></path>
    <text class="name" x=${cx + r - em} y=${cy + 1.2 * em}>Re</text><text class="name" text-anchor="end" x=${cx - 0.4 * em} y=${cy - r + 0.7 * em}>Im</text>
    <text class="tick" x=${em} y=${height - 0.6 * em}>Labels are N; the circle has radius 1.</text>
    ${pointed && svg`<circle class="halo" cx=${pointed[0]} cy=${pointed[1]} r=${0.8 * em}></circle>`}
    ${places.map((points, kind) => svg`<path class="dots f-strand${kind}" d=${marks(points, (0.42 - 0.07 * kind) * em, kind)}></path>`)}
    ${names.size <= 12 ? [...names].map(label) : undefined}`;
}
