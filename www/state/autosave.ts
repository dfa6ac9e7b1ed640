// Drawings kept in the browser. Each has a record of its own, and a tab overwrites only a record that holds exactly
// what it has just edited, so two tabs never erase each other's work.
import type { KnotDocument } from "../lib/document.ts";
import type { Session } from "./session.ts";

const LAST = "pottsknot:last";
const DRAWING = "pottsknot:drawing:";

export interface Saved {
  key: string;
  begun: Date;
  text: string;
}

function content({ picture, link, unfinished, colours }: KnotDocument): string {
  return JSON.stringify([picture, link, unfinished, colours]);
}

function holds(key: string, wanted: string): boolean {
  try {
    return content(JSON.parse(localStorage.getItem(key) ?? "")) === wanted;
  } catch {
    return false;
  }
}

/** Newest first. None if storage is blocked. */
export function savedDrawings(): Saved[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(DRAWING));
    const saved = (key: string): Saved => ({
      key,
      begun: new Date(Number.parseInt(key.slice(DRAWING.length), 10)),
      text: localStorage.getItem(key) ?? "",
    });
    return keys.sort().reverse().map(saved);
  } catch {
    return [];
  }
}

export function lastDocument(): string | null {
  try {
    return localStorage.getItem(LAST);
  } catch {
    return null;
  }
}

export function autosave(session: Session): () => void {
  let [previous, key, warned] = [session.document, "", false];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const store = (edited: boolean): void => {
    const [before, text] = [content(previous), JSON.stringify(session.document)];
    try {
      if (!holds(key, before))
        key = savedDrawings().find((saved) => holds(saved.key, before))?.key ?? "";
      if (edited) key ||= `${DRAWING}${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;
      if (key && (edited || before === content(session.document))) localStorage.setItem(key, text);
      localStorage.setItem(LAST, text);
    } catch {
      if (!edited || warned) return;
      warned = true;
      session.set({
        notice: {
          text: "This browser’s storage is full or blocked, so nothing is saved automatically. Use Files to keep your drawing.",
          isError: true,
        },
      });
    }
  };
  return session.listen((change) => {
    if (change === "passing") return;
    clearTimeout(timer);
    if (change === "view") timer = setTimeout(() => store(false), 300);
    else store(change === "edit");
    previous = session.document;
  });
}
