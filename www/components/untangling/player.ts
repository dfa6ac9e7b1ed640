// Plays the steps of Simplify, with a slider to go back and forth.
//
// The stage that is shown is the document, so whatever the user does next starts from what they
// see. All the stages together are one step of undo. Any other change ends the playing.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { compute } from "../../engine/compute.ts";
import { pause } from "../../engine/computed.ts";
import type { Subject } from "../../engine/subject.ts";
import type { Point } from "../../lib/picture.ts";
import { STEP_KINDS } from "../../lib/steps.ts";
import { errorNotice } from "../../state/notice.ts";
import type { Playing, Session } from "../../state/session.ts";
import { reducedMotion, textOf } from "../base.ts";
import { counted } from "../counted.ts";
import { iconButton } from "../icons.ts";
import { clamp } from "../numbers.ts";
import { line } from "../overlay.ts";
import type { Stages } from "./stages.ts";

/** In ms. The whole should take about the first, and each step from the second to the third. */
const WHOLE_TIME = 10_000;
const SHORTEST_STEP = 60;
const LONGEST_STEP = 1400;

export class Player implements Playing {
  #session: Session;
  #stages: Stages;
  #start: Subject;
  /** The stage that is shown, and the one that the slider is at. */
  #shown = 0;
  #wanted = 0;
  /** What the next step is about to move. */
  #moving: Point[][] = [];
  #isRunning = false;
  #hasEdited = false;
  /** Ends the present run or jump. */
  #controller = new AbortController();

  constructor(session: Session, start: Subject, stages: Stages) {
    this.#session = session;
    this.#start = start;
    this.#stages = stages;
  }

  get #last(): number {
    return this.#stages.steps.length;
  }

  begin(): void {
    this.#session.set({ playing: this, notice: undefined });
    if (reducedMotion()) this.#jump(this.#last);
    else this.#run();
  }

  stop(): void {
    this.#controller.abort();
  }

  over(): unknown {
    return this.#moving.map((path) => line("moving", path));
  }

  controls(): TemplateResult {
    const isAtEnd = this.#shown === this.#last;
    const toggle = this.#isRunning
      ? iconButton("pause", "Pause", () => this.#jump(this.#shown))
      : iconButton("play", isAtEnd ? "Play again" : "Play", () => this.#run());
    const close = (): void => {
      this.stop();
      this.#session.set({ playing: undefined });
    };
    return html`<div class="player">
      <span class="step" role="status" aria-live=${this.#isRunning ? "off" : nothing}>
        ${this.#caption()}
      </span>
      <span class="bar">
        ${toggle}
        <input
          type="range"
          aria-label="Step"
          max=${this.#last}
          .value=${live(String(this.#wanted))}
          @input=${(event: Event) => this.#jump(Number(textOf(event)))}
        >
        ${iconButton("close", "Close the steps", close)}
      </span>
    </div>`;
  }

  #caption(): unknown {
    const next = this.#stages.steps[this.#shown];
    if (next) {
      const { name, meaning } = STEP_KINDS[next.kind];
      return html`${this.#shown + 1} of ${this.#last}. <strong>${name}</strong>: ${meaning}.`;
    }
    const crossings = counted(this.#session.subject?.crossings ?? 0, "crossing");
    return `From ${this.#start.crossings} to ${crossings} in ${counted(this.#last, "step")}.`;
  }

  /** Starts some work in place of any other of its own. */
  #restart(isRunning: boolean, work: (signal: AbortSignal) => Promise<void>): void {
    this.stop();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    this.#isRunning = isRunning;
    work(signal).catch((error: unknown) => {
      if (!signal.aborted) this.#session.set({ playing: undefined, notice: errorNotice(error) });
    });
    this.#session.tell();
  }

  #jump(stage: number): void {
    this.#restart(false, (signal) => this.#show(stage, signal));
  }

  #run(): void {
    const interval = clamp(WHOLE_TIME / this.#last, SHORTEST_STEP, LONGEST_STEP);
    this.#restart(true, async (signal) => {
      await this.#show(this.#shown === this.#last ? 0 : this.#shown, signal);
      while (this.#shown < this.#last) {
        const next = this.#shown + 1;
        await Promise.all([pause({ signal }, interval), this.#stages.subject({ signal }, next)]);
        await this.#show(next, signal);
      }
      this.#isRunning = false;
      this.#session.tell();
    });
  }

  async #show(stage: number, signal: AbortSignal): Promise<void> {
    this.#wanted = stage;
    const subject = await this.#stages.subject({ signal }, stage);
    const next = this.#stages.steps[stage];
    const moving = next ? await compute({ signal }, "aboutToMove", subject, next) : [];
    signal.throwIfAborted();

    const session = this.#session;
    this.#shown = stage;
    this.#moving = moving;
    if (subject !== session.state.subject) {
      session.showStage(subject, this.#hasEdited);
      this.#hasEdited = true;
    }
    session.tell();
  }
}
