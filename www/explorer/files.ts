// <pk-files>: saving and opening documents, and the drawings that the browser has kept.
import { html, type TemplateResult } from "lit";
import { define, SessionView, textOf } from "../components/base.ts";
import { prettyName } from "../components/math.ts";
import "../components/thumbnail.ts";
import { download } from "../components/saving.ts";
import { Computed } from "../engine/computed.ts";
import { checkDocument, type KnotDocument } from "../lib/document.ts";
import { deleteDrawing, renameDrawing, type Saved, savedDrawings } from "../state/autosave.ts";
import { backupOfDrawings } from "../state/backup.ts";

const ENDING = ".pottsknot.json";

function readable(text: string): KnotDocument | undefined {
  try {
    return checkDocument(JSON.parse(text));
  } catch {
    return undefined;
  }
}

class Files extends SessionView {
  #saved = savedDrawings().map((saved) => ({ ...saved, document: readable(saved.text) }));
  #persisted = new Computed<boolean | undefined>(this);

  #card({
    key,
    begun,
    text,
    name,
    document,
  }: Saved & { document: KnotDocument | undefined }): TemplateResult {
    const pick = (): void => {
      void this.session.open(text);
      this.emit("pk-done");
    };
    const forget = (): void => {
      if (!confirm("Delete this drawing from the browser for good?")) return;
      deleteDrawing(key);
      this.#saved = this.#saved.filter((saved) => saved.key !== key);
      this.requestUpdate();
    };
    const thumbnail = document?.picture
      ? html`<pk-thumbnail .link=${document.picture}></pk-thumbnail>`
      : "Open";
    const untitled = document?.picture ? "Drawing" : "No picture";
    const shown = name || (document ? prettyName(document.title) || untitled : "Unreadable");
    const rename = (event: Event): void => {
      const field = event.target as HTMLInputElement;
      try {
        renameDrawing(key, textOf(event).trim());
      } catch {
        field.setCustomValidity("This browser’s storage is full, so the name is not kept.");
        field.reportValidity();
      }
    };
    return html`
      <li>
        <button aria-label="Open ${shown}" @click=${pick}>${thumbnail}</button>
        <input class="name" aria-label="Name" .value=${shown} @change=${rename}>
        <span class="muted">
          ${begun.toLocaleString([], { dateStyle: "short", timeStyle: "short" })}
        </span>
        <button class="quiet" @click=${forget}>Delete</button>
      </li>
    `;
  }

  #keeping(): string {
    const isPersisted = this.#persisted.of([], async () => navigator.storage?.persisted?.()).value;
    return isPersisted
      ? "It has agreed to keep them until you clear this site’s data."
      : "It may clear them when it is short of room, or after a week without a visit, " +
          "so save a copy.";
  }

  protected override render(): TemplateResult {
    const { document } = this.session;
    const chosen = (event: Event): void => {
      const file = (event.target as HTMLInputElement).files?.[0];
      if (file) this.emit("pk-file", file);
    };
    const choose = (): void => this.querySelector<HTMLElement>("[type=file]")?.click();
    const save = (): void =>
      download(JSON.stringify(document), "application/json", document.title, ENDING);
    const saveAll = (): void =>
      download(backupOfDrawings(), "application/json", "drawings", ENDING);
    return html`
      <p class="bar">
        <button @click=${save}>Save to a file</button>
        <button @click=${choose}>Open a file</button>
        <input type="file" hidden @change=${chosen}>
        <span class="muted">
          A saved document, a picture, a curve in space or any code. You can also drop one here.
        </span>
      </p>
      <h3>Your drawings</h3>
      <p class="muted keeping">
        Whatever you draw or edit is kept in this browser. ${this.#keeping()}
      </p>
      <p class="bar">
        <button ?disabled=${this.#saved.length === 0} @click=${saveAll}>Save all drawings</button>
        <button @click=${choose}>Restore drawings</button>
      </p>
      <ul class="cards">${this.#saved.map((saved) => this.#card(saved))}</ul>
    `;
  }
}

define("pk-files", Files);
