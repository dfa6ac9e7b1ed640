// <pk-exercise>: takes an answer and checks it. A hint and a worked answer wait to be asked for.
import { html, nothing, type TemplateResult } from "lit";
import type { Tokens } from "marked";
import { Component, define, inputs } from "../components/base.ts";
import { present } from "../lib/assert.ts";
import { areEqual, readAnswer } from "./answers.ts";
import { prose } from "./prose.ts";
import type { Exercise } from "./script.ts";

const VERDICTS = {
  right: "✓ That is right.",
  wrong: "✗ Not yet. Try again, or take the hint.",
  unread: "Type one number, such as 4, -1, sqrt(5) or -i sqrt(5).",
  unchosen: "Choose an answer first.",
};
type Verdict = keyof typeof VERDICTS;

function judged({ answer, choices }: Exercise, given: string | null): Verdict {
  if (answer === undefined) {
    if (given === null) return "unchosen";
    return choices[Number(given)]?.checked ? "right" : "wrong";
  }
  const typed = readAnswer(given ?? "");
  if (!typed) return "unread";
  return areEqual(typed, present(readAnswer(answer), "an answer to be a number"))
    ? "right"
    : "wrong";
}

function choiceView({ tokens }: Tokens.ListItem, index: number): TemplateResult {
  return html`<label class="option">
    <input type="radio" name="answer" value=${index}>
    <span>${prose(tokens)}</span>
  </label>`;
}

class ExerciseView extends Component {
  static override properties = inputs("exercise", "verdict");
  declare exercise: Exercise;
  declare verdict: Verdict | undefined;

  #check(event: SubmitEvent): void {
    event.preventDefault();
    const given = new FormData(event.target as HTMLFormElement).get("answer");
    this.verdict = judged(this.exercise, given as string | null);
  }

  #forgetVerdict(): void {
    this.verdict = undefined;
  }

  protected override render(): TemplateResult {
    const { exercise, verdict } = this;
    const field = html`<label>
      Your answer
      <input name="answer" size="12" placeholder="e.g. -i sqrt(5)"
        autocomplete="off" autocapitalize="off" spellcheck="false">
    </label>`;
    return html`
      <form @submit=${this.#check} @input=${this.#forgetVerdict}>
        ${exercise.choices.map(choiceView)}
        <p class="bar">
          ${exercise.answer === undefined ? nothing : field}
          <button>Check</button>
          <output data-verdict=${verdict ?? nothing}>${verdict && VERDICTS[verdict]}</output>
        </p>
      </form>
      <details><summary>Hint</summary>${prose(exercise.hint)}</details>
      <details ?open=${verdict === "right"}>
        <summary>Worked answer</summary>
        ${prose(exercise.solution)}
      </details>
    `;
  }
}

define("pk-exercise", ExerciseView);
