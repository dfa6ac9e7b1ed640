// A lesson as slides: one of its sections at a time, as large as fits the screen.

/** A slide starts at the largest zoom, and shrinks by this factor until it fits. */
const LARGEST = 1.25;
const SHRINKING = 0.96;
const SMALLEST = 0.4;

function sections(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("main section[data-step]")];
}

/** Formulas and tables cannot wrap, so they may be too wide. */
function fits(slide: HTMLElement): boolean {
  const page = document.documentElement;
  const boxes = [slide, ...slide.querySelectorAll(".prose, figure, .display > :first-child")];
  const isNarrow = (box: Element): boolean => box.scrollWidth <= box.clientWidth + 1;
  return page.scrollHeight <= page.clientHeight && boxes.every(isNarrow);
}

export class Slides {
  /** The index of the slide that is shown, or from the end if it is negative. */
  #wanted = 0;
  #shown: HTMLElement | undefined;
  #zoom = 1;
  #onChange: () => void;
  /** Figures arrive late, and grow as they are handled. */
  #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#shrink()));

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get titles(): string[] {
    return sections().map(({ dataset }) => dataset.step ?? "");
  }

  get index(): number {
    return this.#shown ? sections().indexOf(this.#shown) : 0;
  }

  show(index: number): void {
    this.#wanted = index;
    this.refresh();
  }

  /** Follows the page, whose sections may have been replaced. */
  refresh(): void {
    const slide = sections().at(this.#wanted);
    if (slide === this.#shown) return;
    this.stop();
    this.#shown = slide;
    slide?.toggleAttribute("data-current", true);
    if (slide) this.#observer.observe(slide);
    this.refit();
    this.#onChange();
  }

  refit(): void {
    this.#zoom = LARGEST;
    this.#shown?.style.setProperty("zoom", String(LARGEST));
    this.#shrink();
  }

  /** Whether there was a slide to step to. */
  step(by: number): boolean {
    const index = this.index + by;
    const exists = index >= 0 && index < sections().length;
    if (exists) this.show(index);
    return exists;
  }

  stop(): void {
    this.#observer.disconnect();
    this.#shown?.removeAttribute("data-current");
    this.#shown?.style.removeProperty("zoom");
    this.#shown = undefined;
  }

  /** It never grows again, so that nothing jumps back and forth under the lecturer's hand. */
  #shrink(): void {
    const slide = this.#shown;
    while (slide && this.#zoom > SMALLEST && !fits(slide)) {
      this.#zoom *= SHRINKING;
      slide.style.zoom = String(this.#zoom);
    }
  }
}
