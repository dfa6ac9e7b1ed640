// Drawings kept in the browser's storage, by tabs that share it.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { blankDocument } from "../../www/lib/document.ts";
import { autosave, lastDocument, savedDrawings } from "../../www/state/autosave.ts";

/** As in a browser, the records are the storage's own properties. */
class MemoryStorage {
  getItem(key) {
    return this[key] ?? null;
  }

  setItem(key, text) {
    this[key] = text;
  }
}

/** As much of a session as autosave uses. A drawing is known by its link's text. */
class Tab {
  document = blankDocument();
  notices = [];

  constructor() {
    autosave(this);
  }

  listen(listener) {
    this.listener = listener;
  }

  set({ notice }) {
    this.notices.push(notice);
  }

  change(kind, link) {
    this.document = { ...this.document, link };
    this.listener(kind);
  }
}

function savedLinks() {
  return savedDrawings()
    .map(({ text }) => JSON.parse(text).link)
    .sort();
}

beforeEach(() => {
  const storage = { value: new MemoryStorage(), configurable: true };
  Object.defineProperty(globalThis, "localStorage", storage);
});

test("two tabs that edit one drawing keep both results", () => {
  const first = new Tab();
  const second = new Tab();
  first.change("edit", "A");
  second.change("open", "A");

  first.change("edit", "B");
  assert.deepEqual(savedLinks(), ["B"]);
  second.change("edit", "C");
  assert.deepEqual(savedLinks(), ["B", "C"]);
});

test("a link that is only opened is the last document, and overwrites no drawing", () => {
  const tab = new Tab();
  tab.change("edit", "A");
  tab.change("open", "B");

  assert.deepEqual(savedLinks(), ["A"]);
  assert.equal(JSON.parse(lastDocument()).link, "B");
});

test("a full storage is reported once, and only when an edit is lost", () => {
  localStorage.setItem = () => assert.fail("The storage is full.");
  const tab = new Tab();
  tab.change("open", "A");
  assert.equal(tab.notices.length, 0);

  tab.change("edit", "B");
  tab.change("edit", "C");
  assert.equal(tab.notices.length, 1);
});
