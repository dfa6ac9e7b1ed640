// The messages that a session shows.
import assert from "node:assert/strict";
import { test } from "node:test";
import { linkError } from "../../www/lib/error.ts";
import { describeMoves, errorNotice } from "../../www/state/notice.ts";

function excerpt(text, start, end) {
  const refusal = Object.assign(linkError("Wrong."), { span: [start, end] });
  return errorNotice(refusal, text).excerpt;
}

test("a short text is quoted whole, cut at its fault", () => {
  assert.deepEqual(excerpt("4 x 2", 2, 3), ["4 ", "x", " 2"]);
  assert.deepEqual(excerpt("T(3,", 4, 4), ["T(3,", "", ""]);
});

test("dots appear exactly when something is left out", () => {
  const side = "a".repeat(24);
  assert.deepEqual(excerpt(`${side}x${side}`, 24, 25), [side, "x", side]);
  assert.deepEqual(excerpt(`b${side}x${side}b`, 25, 26), [`…${side}`, "x", `${side}…`]);

  const fault = "x".repeat(40);
  assert.deepEqual(excerpt(`${fault}a`, 0, 40), ["", fault, "a"]);
  assert.deepEqual(excerpt(`${fault}xa`, 0, 41), ["", fault, "…"]);
});

test("places count code points, however many take two units", () => {
  const side = "🪢".repeat(24);
  assert.deepEqual(excerpt("🪢".repeat(200), 100, 101), [`…${side}`, "🪢", `${side}…`]);
});

test("an error that is not a refusal gives only its words, and may pass", () => {
  assert.deepEqual(errorNotice(new Error("Offline."), "3_1"), {
    text: "Offline.",
    isError: true,
    mayPass: true,
  });
});

test("moves are listed by kind, and counted when there are several", () => {
  assert.equal(describeMoves({ first: 1, second: 0, third: 2 }), "I, III × 2");
  assert.equal(describeMoves({ first: 0, second: 0, third: 0 }), "");
});
