// <pk-colourings>: Fox colourings with the chosen N. The user colours arcs and sees where the rule
// fails, or steps through the colourings that keep it.
import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { compute } from "../../engine/compute.ts";
import { Computed } from "../../engine/computed.ts";
import type { Output } from "../../engine/jobs.ts";
import type { Subject } from "../../engine/subject.ts";
import type { Point } from "../../lib/picture.ts";
import { boxRound, widened } from "../../lib/tracing/box.ts";
import { define, inputs, status } from "../base.ts";
import { long } from "../math.ts";
import { line, ring } from "../overlay.ts";
import { distance } from "../spline.ts";
import { brokenRules, nthColouring } from "./fox.ts";
import { Panel } from "./panel.ts";

/** Sizes, as shares of the picture's. They shrink by the root of the arcs beyond so many. */
const GAP = 0.04;
const WIDTH = 0.022;
const DISC = 0.042;
const ROOMY_ARCS = 8;
const MARGIN = 0.07;
/** Up to so many colours come from the palette. More are spread round the hues. */
const PALETTE = 6;

type Found = Output<"colourings">;

/** The user's colours, which mean something only for one diagram and one N. */
interface Painted {
  key: string;
  colours: number[];
  /** Its number among the valid colourings, if it was stepped to. */
  number?: bigint;
}

function paint(colour: number, n: number): string {
  if (n <= PALETTE) return `var(--strand${colour})`;
  const hue = (260 + (360 * colour) / n) % 360;
  return `light-dark(oklch(50% 0.15 ${hue}), oklch(78% 0.13 ${hue}))`;
}

/** An arc without the part at each end that lies under a crossing. */
function shortened(path: Point[], gap: number): Point[] {
  const [first, last] = [path[0], path.at(-1)];
  const isRing = String(first) === String(last);
  if (!first || !last || isRing) return path;
  const from = path.findIndex((point) => distance(point, first) > gap);
  return path.slice(from, path.findLastIndex((point) => distance(point, last) > gap) + 1);
}

/** The point of an arc that is farthest from any crossing. */
function roomiest(path: Point[], crossings: Point[]): Point | undefined {
  const room = (point: Point): number => Math.min(...crossings.map((at) => distance(at, point)));
  const rooms = path.map(room);
  return path[rooms.indexOf(Math.max(...rooms))];
}

class Colourings extends Panel {
  static override properties = inputs("painted");
  declare painted: Painted | undefined;
  #found = new Computed<Found>(this);

  protected override relevant(): unknown[] {
    return [this.session.state.subject, this.session.n];
  }

  get #key(): string {
    return `${this.session.n} ${this.session.state.subject?.key}`;
  }

  #painting({ paths }: Found): Painted {
    const blank = { key: this.#key, colours: paths.map(() => 0), number: 0n };
    return this.painted?.key === this.#key ? this.painted : blank;
  }

  #recolour(found: Found, arc: number): void {
    const { key, colours } = this.#painting(found);
    this.painted = { key, colours: colours.with(arc, ((colours[arc] ?? 0) + 1) % this.session.n) };
  }

  #step(found: Found, by: bigint): void {
    const { key, number: shown = 0n } = this.#painting(found);
    const number = (shown + by + found.count) % found.count;
    this.painted = { key, number, colours: nthColouring(found.basis, this.session.n, number) };
  }

  #arc(found: Found, subject: Subject, arc: number, size: number): unknown {
    const path = found.paths[arc] ?? [];
    const colour = this.#painting(found).colours[arc] ?? 0;
    const [x, y] = roomiest(path, subject.points) ?? [0, 0];
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      this.#recolour(found, arc);
    };
    return svg`<g class="arc" role="button" tabindex="0"
      aria-label="Arc ${arc + 1}, colour ${colour}"
      .style=${`color: ${paint(colour, this.session.n)}`}
      @click=${() => this.#recolour(found, arc)} @keydown=${onKey}>
      ${line("reach", shortened(path, GAP * size))}
      ${line("ink", shortened(path, GAP * size))}
      ${ring("disc", [x, y], DISC * size)}
      <text x=${x} y=${y} font-size=${1.3 * DISC * size}>${colour}</text>
    </g>`;
  }

  #picture(found: Found, subject: Subject, broken: number[]): TemplateResult {
    const box = widened(boxRound(found.paths.flat()), MARGIN);
    const size = Math.max(box[2], box[3]) / Math.sqrt(Math.max(1, found.paths.length / ROOMY_ARCS));
    const failures = subject.points.filter((_, crossing) => broken.includes(crossing));
    return html`<svg viewBox=${box.join(" ")} role="group" aria-label="Arcs"
      stroke-width=${WIDTH * size}>
      ${failures.map((at) => ring("broken", at, 1.5 * DISC * size))}
      ${found.paths.map((_, arc) => this.#arc(found, subject, arc, size))}
    </svg>`;
  }

  #verdict(found: Found, broken: number[]): string {
    const { colours, number } = this.#painting(found);
    if (broken.length > 0) {
      return `The rule fails at ${broken.length} ringed crossing${broken.length > 1 ? "s" : ""}.`;
    }
    const which = number === undefined ? "The rule holds everywhere" : `Colouring ${number + 1n}`;
    return new Set(colours).size > 1 ? `${which}.` : `${which}: one colour always works.`;
  }

  #tally({ count, norm }: Found): TemplateResult {
    const { n } = this.session;
    const share = html`${long(count)} ÷ ${n} = ${long(count / BigInt(n))}`;
    const tie =
      norm === 0n
        ? html`For a link at even N the value may cancel, and here I(${n}) is 0.`
        : html`And |I(${n})|² is ${share}.`;
    return html`<p data-fact="colourings">
      <strong>${long(count)} colouring${count > 1n ? "s keep" : " keeps"} the rule.</strong> ${tie}
    </p>`;
  }

  #rule(): TemplateResult {
    return html`<p>
      Click arcs to give them numbers below
      <label>N = <input
        type="number"
        min="1"
        aria-label="Number of colours"
        .value=${live(String(this.session.n))}
        @change=${this.chooseN}
      ></label>.
      At each crossing, twice the upper one must equal the sum of the lower two,
      up to a multiple of N.
    </p>`;
  }

  protected override render(): unknown {
    const { n, state } = this.session;
    const { subject } = state;
    if (!subject) return nothing;
    if (!state.document.picture) return html`<p class="muted">Colouring needs a picture.</p>`;

    const task = this.#found.of([subject, n], (context) =>
      compute(context, "colourings", subject, n),
    );
    const found = task.value;
    const broken = found ? brokenRules(found.rules, this.#painting(found).colours, n) : [];
    const steps = (own: Found): TemplateResult => html`
      ${this.#tally(own)}
      <p class="bar">
        <button @click=${() => this.#step(own, -1n)}>Previous</button>
        <button @click=${() => this.#step(own, 1n)}>Next colouring</button>
      </p>
      <p role="status">${this.#verdict(own, broken)}</p>
    `;
    return html`
      ${found ? this.#picture(found, subject, broken) : nothing}
      <div>${this.#rule()} ${found ? steps(found) : status(task)}</div>
    `;
  }
}

define("pk-colourings", Colourings);
