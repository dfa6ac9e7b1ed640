// <pk-operations>: connected sum, split union and mutation.
import { html, nothing, type TemplateResult } from "lit";
import { define, inputs, SessionView, status } from "../components/base.ts";
import "../components/diagram.ts";
import { marked, tangleAt } from "../components/tangle.ts";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";

class Operations extends SessionView {
  static override properties = inputs("chosen");
  declare chosen: number | undefined;
  #tangles = new Computed<number[][]>(this);

  protected override render(): TemplateResult | typeof nothing {
    const { session } = this;
    const { subject, document } = session.state;
    if (!subject) return nothing;
    const task = this.#tangles.of([subject.key], (context) => compute(context, "tangles", subject));
    const tangles = task.value ?? [];
    const chosen = (this.chosen ?? 0) % (tangles.length || 1);
    const shown = (work: Promise<void>): Promise<void> => work.then(() => scrollTo(0, 0));
    const combine = (how: "sum" | "union"): Promise<void> =>
      shown(session.combine(how, this.querySelector("input")?.value ?? ""));
    const mutation = html`
      <div class="pair">
        <pk-diagram
          .subject=${subject}
          .options=${{ targets: true, weight: 0.6, colours: document.colours }}
          .overlay=${marked(subject.points, tangles[chosen])}
          .label=${"The link, with the chosen tangle marked"}
          @click=${(event: Event) => (this.chosen = tangleAt(event, tangles, chosen))}
        ></pk-diagram>
        <p>
          Mutation turns a tangle half round. Click a crossing to choose one that holds it.<br>
          <button @click=${() => (this.chosen = chosen + 1)}>
            Next tangle (${chosen + 1} of ${tangles.length})
          </button>
          <button @click=${() => shown(session.edit("mutate", [chosen]))}>Mutate</button>
        </p>
      </div>
    `;
    const noMutation = html`
      <p class="muted">${task.value ? "This diagram has no tangle to mutate." : status(task)}</p>
    `;
    return html`
      <p class="bar">
        <input aria-label="A link to add" value="3_1" size="12">
        <button @click=${() => combine("sum")}>Connected sum</button>
        <button @click=${() => combine("union")}>Split union</button>
      </p>
      ${tangles.length ? mutation : noMutation}
    `;
  }
}

define("pk-operations", Operations);
