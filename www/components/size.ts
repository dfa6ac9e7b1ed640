// Measuring a component, for those that draw in pixels.
import type { ReactiveController, ReactiveControllerHost } from "lit";

/** The size of a component, which renders again when it changes. It is 0 until first measured. */
export class Size implements ReactiveController {
  width = 0;
  height = 0;

  #host: ReactiveControllerHost & HTMLElement;
  #observer = new ResizeObserver((entries) => this.#onResize(entries));

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    for (const { contentRect } of entries) {
      this.width = contentRect.width;
      this.height = contentRect.height;
    }
    this.#host.requestUpdate();
  }
}
