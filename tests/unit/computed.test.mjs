// A result that belongs to a component's current inputs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { Computed } from "../../www/engine/computed.ts";

function newComputed() {
  return new Computed({ addController() {}, requestUpdate() {} });
}

/** Begins a computation that ends only when the test says so. */
function beginSlow(computed, inputs) {
  let handles;
  computed.of(inputs, (context, show) => {
    return new Promise((resolve) => {
      handles = { ...context, show, resolve };
    });
  });
  return handles;
}

test("a quick result is there at once, and is kept while its inputs are", () => {
  const computed = newComputed();
  assert.equal(computed.of([1], () => "one").value, "one");
  assert.equal(computed.pending, false);
  assert.equal(computed.of([1], () => "again").value, "one");
  assert.equal(computed.of([1, 2], () => "two").value, "two");
});

test("new inputs drop the old result at once, and a late one never lands", async () => {
  const computed = newComputed();
  const old = beginSlow(computed, ["old"]);
  old.show("partial");
  old.report(0.5);
  assert.deepEqual([computed.value, computed.progress], ["partial", 0.5]);

  const current = beginSlow(computed, ["current"]);
  assert.ok(old.signal.aborted);
  old.resolve("stale");
  await settle();
  assert.deepEqual([computed.value, computed.progress, computed.pending], [undefined, 0, true]);

  current.resolve("fresh");
  await settle();
  assert.deepEqual([computed.value, computed.pending], ["fresh", false]);
});

test("a failure gives its words, whether it is thrown or comes later", async () => {
  const computed = newComputed();
  assert.equal(computed.of([1], () => assert.fail("At once.")).error, "At once.");

  computed.of([2], () => Promise.reject(new Error("Later.")));
  assert.equal(computed.error, undefined);
  await settle();
  assert.equal(computed.error, "Later.");
});

test("cancelled work stays cancelled until it is retried", () => {
  const computed = newComputed();
  const slow = beginSlow(computed, [1]);
  computed.cancel();
  assert.ok(slow.signal.aborted);
  assert.equal(computed.of([1], () => "done").cancelled, true);

  computed.retry();
  assert.equal(computed.of([1], () => "done").value, "done");
  assert.equal(computed.cancelled, false);
});
