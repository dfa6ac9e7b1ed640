// <pk-help>: what the page shows, and how to work it.
import { html, type TemplateResult } from "lit";
import { Component, define } from "../components/base.ts";

const MEANINGS: [term: string, meaning: string][] = [
  [
    "Knot, link",
    "A knot is a closed loop of string, and a link is several. Two are the same if one can be " +
      "pulled into the other without cutting.",
  ],
  [
    "I(N)",
    "For each whole number N, a complex number that is computed from the picture, and that no " +
      "pulling changes. Two links with different values are different. Equal values prove nothing.",
  ],
  [
    "Real, imaginary",
    "A complex number a + bi has the real part a and the imaginary part b. The plot has a row " +
      "for each. A mirror turns the imaginary row upside down.",
  ],
  [
    "Shading",
    "The regions of the picture can be coloured like a chessboard, in two ways: A and B.",
  ],
  [
    "Graph",
    "It has a dot in each shaded region, and an edge through each crossing. The edge is + or − " +
      "by the way in which the crossing twists.",
  ],
  [
    "M",
    "The Goeritz matrix adds up the signs between each two dots. I(N) is a sum over all ways to " +
      "give each dot one of N states, with weights from M. Point at any symbol for its meaning.",
  ],
];

const WAYS: [term: string, meaning: string][] = [
  ["Pull", "Drag a strand. Simplify does the pulling for you, step by step."],
  ["Change", "Click a crossing to swap over and under."],
  ["Draw", "Draw as on paper, with a gap where a strand goes under. Or paste a picture."],
  ["Look", "The wheel or two fingers zoom. Drag the background, or use two fingers, to move."],
  ["Lift", "3D lifts the picture into space. Turn it there, or span it with a surface."],
  ["Keys", "In the picture, arrows move a cursor, [ and ] visit the crossings, and Space acts."],
];

function list(rows: [string, string][]): TemplateResult {
  return html`<dl>${rows.map(([term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>`;
}

class Help extends Component {
  protected override render(): TemplateResult {
    return html`
      <p class="bar">
        <button @click=${() => this.emit("pk-tour")}>Show me, in four steps</button>
        <a href="#lesson=0" @click=${() => this.emit("pk-done")}>Go to the lessons</a>
      </p>
      <h3>What it shows</h3>
      ${list(MEANINGS)}
      <h3>What you can do</h3>
      ${list(WAYS)}
    `;
  }
}

define("pk-help", Help);
