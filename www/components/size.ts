import type { ReactiveController, ReactiveControllerHost } from "lit";

/** The size of a component, kept up to date. */
export class Size implements ReactiveController {
  width = 0;
  height = 0;
  #host: HTMLElement;
  #observer: ResizeObserver;

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    this.#observer = new ResizeObserver(([entry]) => {
      ({ width: this.width, height: this.height } = entry?.contentRect ?? this);
      host.requestUpdate();
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
