import type { ReactiveController, ReactiveControllerHost } from "lit";
import { messageOf } from "../lib/error.ts";
import type { Context } from "./compute.ts";

/** A result that belongs to a component's current inputs. When they change it is gone at once, never stale. */
export class Computed<T> implements ReactiveController {
  value: T | undefined;
  error: string | undefined;
  progress = 0;
  pending = false;
  cancelled = false;
  #host: ReactiveControllerHost;
  #inputs: unknown[] | undefined;
  #abort: AbortController | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Call while rendering. `start` may `show` a partial result on the way. */
  of(
    inputs: unknown[],
    start: (context: Context, show: (partial: T) => void) => T | Promise<T>,
  ): this {
    if (
      this.#inputs?.length === inputs.length &&
      this.#inputs.every((input, k) => input === inputs[k])
    )
      return this;
    // Aborting is slow, and a drag comes here on every frame. A failure may have left other jobs of its own running.
    if (this.pending || this.error) this.#abort?.abort();
    this.#abort = new AbortController();
    this.#inputs = inputs;
    const { signal } = this.#abort;
    const update = (state: Partial<Computed<T>>): void => {
      if (signal.aborted) return;
      Object.assign(this, state);
      this.#host.requestUpdate();
    };
    Object.assign(this, {
      value: undefined,
      error: undefined,
      progress: 0,
      pending: false,
      cancelled: false,
    });
    try {
      const result = start({ signal, report: (progress) => update({ progress }) }, (value) =>
        update({ value }),
      );
      if (result instanceof Promise) {
        this.pending = true;
        result.then(
          (value) => update({ value, pending: false }),
          (error) => update({ error: messageOf(error), pending: false }),
        );
      } else this.value = result;
    } catch (error) {
      this.error = messageOf(error);
    }
    return this;
  }

  cancel = (): void => {
    this.#abort?.abort();
    this.pending = false;
    this.cancelled = true;
    this.#host.requestUpdate();
  };

  retry = (): void => {
    this.#inputs = undefined;
    this.#host.requestUpdate();
  };

  hostDisconnected(): void {
    if (!this.pending) return;
    this.#abort?.abort();
    this.retry();
  }
}

/** Waits a moment, so that work for a diagram that is still changing is never begun. */
export async function pause({ signal }: Context, ms = 200): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms));
  signal?.throwIfAborted();
}
