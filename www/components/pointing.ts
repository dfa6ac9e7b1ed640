// Pointing at things: tooltips for symbols, and highlighting the counterparts of a face, crossing, edge or entry.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Facts } from "../engine/jobs.ts";
import { signed } from "./math.ts";
import type { Sparsity } from "./sparsity.ts";

interface Related {
  faces: number[];
  crossings: number[];
  entry: (a: number, b: number) => boolean;
  caption: string;
}

/** The numbers in a moving picture are out of date, until a still one has replaced it. */
const NUMBERED = ":is([data-face], [data-crossing], [data-entry]):not([data-moving] *)";
const TYPE_NAMES = { "u+": "u₊", "u-": "u₋", "ubar+": "ū₊", "ubar-": "ū₋" };

function joining(
  { edges, faces }: Facts,
  test: (a: number | undefined, b: number | undefined) => boolean,
): number[] {
  return edges.flatMap(({ from, to }, crossing) =>
    test(faces[from], faces[to]) || test(faces[to], faces[from]) ? [crossing] : [],
  );
}

/** What belongs with the thing whose data attributes these are. `shadings` may have gaps. */
function related(
  { face, crossing, entry, pointed }: DOMStringMap,
  shadings: (Facts | undefined)[],
): Related | undefined {
  if (crossing !== undefined) {
    const ends = shadings.map((facts) => ({
      edge: facts?.edges[Number(crossing)],
      faces: facts?.faces,
    }));
    const pairs = ends.map(({ edge, faces }) =>
      edge ? [faces?.[edge.from] ?? -1, faces?.[edge.to] ?? -1] : [],
    );
    const words = ends.flatMap(({ edge }, k) =>
      edge
        ? [
            `in shading ${"AB"[k]} it has type ${TYPE_NAMES[edge.type]} and ε = ${edge.sign > 0 ? "+1" : "−1"}`,
          ]
        : [],
    );
    const sign = ends.find(({ edge }) => edge)?.edge?.type.endsWith("+") ? "positive" : "negative";
    const inPair = (a: number, b: number): boolean =>
      pairs.some((pair) => pair[0] !== pair[1] && pair.includes(a) && pair.includes(b));
    return {
      faces: pairs.flat(),
      crossings: [Number(crossing)],
      entry: inPair,
      caption: words.length ? `A ${sign} crossing: ${words.join("; ")}.` : "",
    };
  }
  const [a = -1, b = a] = (face ?? entry ?? pointed ?? "").split(" ").map(Number);
  const which = shadings.findIndex((facts) => facts?.faces.includes(a));
  const facts = shadings[which];
  if (!facts) return undefined;
  const [i, j] = [a, b].map((own) => facts.faces.indexOf(own) + 1);
  const crossings = joining(
    facts,
    (p, q) => p === a && (face !== undefined || (a === b ? q !== a : q === b)),
  );
  if (face !== undefined) {
    const place = i === facts.spins ? "the one left out of M" : `row and column ${i} of M`;
    return {
      faces: [a],
      crossings,
      entry: (p, q) => p === a || q === a,
      caption: `This face is vertex ${i} of shading ${"AB"[which]}: ${place}.`,
    };
  }
  const sum = crossings.reduce((total, index) => total + (facts.edges[index]?.sign ?? 0), 0);
  const caption =
    a === b
      ? `Entry (${i}, ${i}) is ${signed(-sum || 0)}: minus the sum of the signs at vertex ${i}.`
      : `Entry (${i}, ${j}) is ${signed(sum)}: the sum of the signs between vertices ${i} and ${j}.`;
  return {
    faces: [a, b],
    crossings,
    entry: (p, q) => (p === a && q === b) || (p === b && q === a),
    caption,
  };
}

export class Pointing implements ReactiveController {
  #host: HTMLElement;
  #shadings: () => (Facts | undefined)[];
  #tip = Object.assign(document.createElement("div"), {
    className: "tip",
    popover: "manual",
    id: "pk-tip",
    role: "tooltip",
  });
  #explained: Element | undefined;
  #lit = "";

  constructor(host: ReactiveControllerHost & HTMLElement, shadings: () => (Facts | undefined)[]) {
    [this.#host, this.#shadings] = [host, shadings];
    host.addController(this);
    const point = (event: Event): void =>
      this.#point(
        event instanceof PointerEvent && event.type === "pointermove" && event.buttons
          ? null
          : (event.target as Element),
      );
    for (const type of ["pointermove", "pointerdown", "focusin", "pk-point"])
      host.addEventListener(type, point);
    for (const type of ["focusout", "pk-painted"])
      host.addEventListener(type, () => this.#point(null));
    // A finger leaves as soon as it is lifted, and what it pointed at should stay lit.
    host.addEventListener(
      "pointerleave",
      (event) => event.pointerType !== "touch" && this.#point(null),
    );
    host.addEventListener("keydown", (event) => event.key === "Escape" && this.#point(null));
  }

  hostDisconnected(): void {
    this.#point(null);
  }

  #point(target: Element | null): void {
    this.#explain(target?.closest<HTMLElement>("[data-tip]") ?? undefined);
    const data = target?.closest<HTMLElement>(`${NUMBERED}, [data-pointed]`)?.dataset;
    const key = data ? JSON.stringify(data) : "";
    if (key === this.#lit) return;
    this.#lit = key;
    const found = data && related(data, this.#shadings());
    // Face numbers mean something only within one diagram.
    const scope = target?.closest("[data-scope]") ?? this.#host;
    for (const element of this.#host.querySelectorAll(".lit")) element.classList.remove("lit");
    for (const element of found ? scope.querySelectorAll<HTMLElement>(NUMBERED) : []) {
      const { face, crossing, entry } = element.dataset;
      const [a = -1, b = -1] = entry?.split(" ").map(Number) ?? [];
      // A crossing touches four faces, and lighting them all would hide it.
      const asFace =
        found?.faces.includes(Number(face)) && !(data?.crossing && element.matches(".face"));
      if (asFace || found?.crossings.includes(Number(crossing)) || (entry && found?.entry(a, b)))
        element.classList.add("lit");
    }
    for (const picture of this.#host.querySelectorAll<Sparsity>("pk-sparsity"))
      picture.lit = found?.entry;
    for (const caption of this.#host.querySelectorAll(".pointed"))
      caption.textContent = found?.caption ?? "";
  }

  #explain(element: HTMLElement | undefined): void {
    if (element === this.#explained) return;
    this.#explained?.removeAttribute("aria-describedby");
    this.#explained = element;
    this.#tip.remove();
    if (!element) return;
    this.#tip.textContent = element.dataset.tip ?? "";
    (element.closest("dialog") ?? this.#host).append(this.#tip);
    element.setAttribute("aria-describedby", this.#tip.id);
    this.#tip.showPopover();
    const [at, own] = [element.getBoundingClientRect(), this.#tip.getBoundingClientRect()];
    const left = Math.max(
      6,
      Math.min(
        at.x + (at.width - own.width) / 2,
        document.documentElement.clientWidth - own.width - 6,
      ),
    );
    const top = at.bottom + own.height + 12 > innerHeight ? at.top - own.height - 6 : at.bottom + 6;
    Object.assign(this.#tip.style, { left: `${left}px`, top: `${top}px` });
  }
}
