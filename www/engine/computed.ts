// A Lit controller that holds the result of a computation for a component's current inputs.
//
// Its invariant: `value`, `error` and `progress` belong to the inputs last given to `of`. Each
// computation has an abort signal, and one whose signal has fired can change nothing.
//
// @lit/task does a similar job, but cannot keep this invariant or serve a drag. It awaits every
// result, so even a quick one misses the render that asked for it, and it keeps the old value until
// the new one comes. It also has no progress and no partial results.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { isLinkError, messageOf } from "../lib/error.ts";
import type { Context } from "./compute.ts";

/** Begins a computation. One that takes a while may `show` partial results on the way. */
type Start<T> = (context: Context, show: (partial: T) => void) => T | Promise<T>;

/** What a computation may change after the render that began it. */
type News<T> = Partial<Pick<Computed<T>, "value" | "error" | "mayPass" | "progress" | "pending">>;

/** In ms. A longer pause skips more work during a run of edits, and delays the last result. */
const USUAL_PAUSE = 200;

/**
 * A result that is computed again when its inputs change, and is gone at once when they do.
 *
 * @example
 * #jones = new Computed<Polynomial>(this);
 *
 * render() {
 *   const jones = this.#jones.of([subject.key], (context) => compute(context, "jones", subject));
 *   return jones.value ? polynomialView(jones.value) : waitingView(jones.progress);
 * }
 */
export class Computed<T> implements ReactiveController {
  /** The result, which while `pending` is at most a partial one. */
  value: T | undefined;
  /** Why the computation failed, if it did. */
  error: string | undefined;
  /** Whether that is a failure, such as of a download, and no refusal of the input. */
  mayPass = false;
  /** From 0 to 1. */
  progress = 0;
  pending = false;
  /** Whether `cancel` has stopped the computation for these inputs. */
  cancelled = false;

  #host: ReactiveControllerHost;
  /** Undefined when the next render must compute, whatever its inputs. */
  #inputs: unknown[] | undefined;
  #controller: AbortController | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Call while rendering. Runs `start` unless each input is identical to its last value. */
  of(inputs: unknown[], start: Start<T>): this {
    if (this.#inputs && areIdentical(this.#inputs, inputs)) return this;

    this.#inputs = inputs;
    this.#forget();
    this.#begin(start);
    return this;
  }

  /** Stops the computation until the inputs change or `retry` is called. */
  cancel = (): void => {
    this.#controller?.abort();
    this.pending = false;
    this.cancelled = true;
    this.#host.requestUpdate();
  };

  /** Makes the next render compute again. */
  retry = (): void => {
    this.#inputs = undefined;
    this.#host.requestUpdate();
  };

  /** A component that leaves the page stops its work, which must begin again if it is wanted. */
  hostDisconnected(): void {
    if (!this.pending) return;
    this.#controller?.abort();
    this.retry();
  }

  #forget(): void {
    // Aborting is slow, and a drag comes here on every frame, so a success is left alone.
    // A failure is not, as it may have left other jobs of its own running.
    if (this.pending || this.error) this.#controller?.abort();

    this.value = undefined;
    this.error = undefined;
    this.progress = 0;
    this.pending = false;
    this.cancelled = false;
  }

  #begin(start: Start<T>): void {
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const report = (progress: number): void => this.#update(signal, { progress });
    const show = (value: T): void => this.#update(signal, { value });

    try {
      const result = start({ signal, report }, show);
      if (result instanceof Promise) this.#waitFor(result, signal);
      else this.value = result;
    } catch (error) {
      Object.assign(this, failure(error));
    }
  }

  #waitFor(result: Promise<T>, signal: AbortSignal): void {
    this.pending = true;
    result.then(
      (value) => this.#update(signal, { value, pending: false }),
      (error) => this.#update(signal, { ...failure(error), pending: false }),
    );
  }

  /** Takes in news from the computation with this signal, unless it has been abandoned. */
  #update(signal: AbortSignal, news: News<T>): void {
    if (signal.aborted) return;
    Object.assign(this, news);
    this.#host.requestUpdate();
  }
}

function failure(error: unknown): { error: string; mayPass: boolean } {
  return { error: messageOf(error), mayPass: !isLinkError(error) };
}

function areIdentical(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Waits a moment, so that work for a diagram that is still changing is never begun. */
export async function pause({ signal }: Context, milliseconds = USUAL_PAUSE): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal?.throwIfAborted();
}
