// Keeps a session's diagram in step with the side from which a link in space is seen.
import type { Quaternion } from "three";
import type { Solid } from "../../../pkg/full.js";
import { compute } from "../../engine/compute.ts";
import type { Subject } from "../../engine/subject.ts";
import { messageOf } from "../../lib/error.ts";
import type { Session } from "../../state/session.ts";

export interface Sight {
  /** The drawing of which the solid is the link. */
  subject: Subject;
  solid: Solid;
  turn: Quaternion;
}

function isSame(a: Sight | undefined, b: Sight | undefined): boolean {
  return a?.subject === b?.subject && a?.solid === b?.solid && a?.turn === b?.turn;
}

/** Sides that are passed while one is projected are left out. To cancel would end the worker. */
export class Following {
  /** Why the side that is wanted shows no diagram, if it does not. */
  problem: string | undefined;

  #session: Session;
  #wanted: Sight | undefined;
  #shown: Sight | undefined;
  #isWorking = false;

  constructor(session: Session) {
    this.#session = session;
  }

  /** The sight whose diagram the session shows. */
  get shown(): Sight | undefined {
    return this.#shown;
  }

  /** With no sight, the session shows its own drawing. */
  follow(sight: Sight | undefined): void {
    this.#wanted = sight;
    if (!this.#isWorking) void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    this.#isWorking = true;
    while (!isSame(this.#wanted, this.#shown)) {
      const sight = this.#wanted;
      this.problem = undefined;
      const seen = sight && (await this.#project(sight));
      this.#shown = sight;
      const isOfThisLink = sight?.subject === this.#session.state.subject;
      this.#session.set({ seen: isOfThisLink && this.#wanted ? seen : undefined });
    }
    this.#isWorking = false;
  }

  async #project({ subject, solid, turn }: Sight): Promise<Subject | undefined> {
    try {
      const seen = await compute({}, "seen", subject, solid.curves, turn.toArray());
      return { ...seen, linkKey: subject.linkKey };
    } catch (error) {
      this.problem = messageOf(error);
      return undefined;
    }
  }
}
