// <pk-comparison>: other links in the plot, and the table links that the invariant cannot tell from
// this one.
import { html, nothing, type TemplateResult } from "lit";
import type { Factor } from "../../../pkg/full.js";
import { compute } from "../../engine/compute.ts";
import { Computed, pause } from "../../engine/computed.ts";
import { MOST_COMPARED } from "../../lib/document.ts";
import { messageOf } from "../../lib/error.ts";
import { define, inputs, status } from "../base.ts";
import { legendMark } from "../marks.ts";
import { prettyName } from "../math.ts";
import { factorName, factorText } from "../names.ts";
import { MIRROR } from "../series.ts";
import { Panel } from "./panel.ts";

const TWINS_SHOWN = 30;

function twinsSentence(count: number): string {
  const links = `${count || "No"} table ${count === 1 ? "link has" : "links have"}`;
  return `${links} the same invariant as this one for every N${count ? ":" : "."}`;
}

class Comparison extends Panel {
  static override properties = inputs("problem", "unfolded");
  declare problem: string | undefined;
  declare unfolded: boolean;
  #twins = new Computed<Factor[]>(this);
  #verdicts = new Computed<string[]>(this);

  async #add(text: string): Promise<void> {
    try {
      await compute({}, "read", text);
      const { compare } = this.session.view;
      this.problem =
        compare.length < MOST_COMPARED ? undefined : "The plot holds four links. Remove one first.";
      if (!this.problem) this.session.setView({ compare: [...compare, text.trim()] });
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    const { subject, view, document } = this.session;
    if (!subject) return nothing;
    const { compare } = view;
    const twins = this.#twins.of([subject.linkKey], (context) =>
      pause(context).then(() => compute(context, "twins", subject)),
    );
    const verdicts = this.#verdicts.of([subject.linkKey, compare], async (context) => {
      const subjects = [
        subject,
        ...(await Promise.all(
          compare.map(async (text) =>
            text === MIRROR
              ? compute(context, "mirror", subject)
              : (
                  await compute(context, "read", text)
                ).subject,
          ),
        )),
      ];
      const names = [document.title || "This link", ...compare].map(prettyName);
      const lines = subjects.flatMap((a, i) =>
        subjects.slice(i + 1).map(async (b, k) => {
          const n = await compute(context, "tellApart", a, b);
          const verdict = n === null ? "agree for every N" : `first differ at N = ${n}`;
          return `${names[i]} and ${names[i + 1 + k]} ${verdict}.`;
        }),
      );
      return Promise.all(lines);
    });
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      void this.#add((event.target as HTMLFormElement).querySelector("input")?.value ?? "");
    };
    const remove = (k: number): void => this.session.setView({ compare: compare.toSpliced(k, 1) });
    const other = (text: string, k: number): TemplateResult => html`
      <li>
        <svg class="legend" aria-hidden="true">${legendMark(k + 1)}</svg>
        ${prettyName(text.slice(0, 60))}
        <button class="quiet" @click=${() => remove(k)}>Remove</button>
      </li>
    `;
    const found = twins.value ?? [];
    const twin = (factor: Factor): TemplateResult => html`
      <button class="quiet" @click=${() => this.#add(factorText(factor))}>
        ${factorName(factor)}
      </button>
    `;
    const showAll = html`<button @click=${() => (this.unfolded = true)}>Show all</button>`;
    return html`
      <form class="bar" @submit=${submit}>
        <input aria-label="A link to compare" placeholder="A name or code">
        <button>Add to the plot</button>
      </form>
      ${this.problem ? html`<p class="notice error" role="alert">${this.problem}</p>` : nothing}
      <ul>${compare.map(other)}</ul>
      <p data-fact="verdicts">
        ${verdicts.value?.join(" ")}${compare.length ? status(verdicts) : nothing}
      </p>
      <p data-fact="twins">
        ${twins.value ? twinsSentence(found.length) : status(twins, "Looking for twins")}
        ${found.slice(0, this.unfolded ? undefined : TWINS_SHOWN).map(twin)}
        ${found.length > TWINS_SHOWN && !this.unfolded ? showAll : nothing}
      </p>
    `;
  }
}

define("pk-comparison", Comparison);
