// The queue of tasks for the worker. The test plays the worker, the download and the clock.
import assert from "node:assert/strict";
import { register } from "node:module";
import { afterEach, beforeEach, mock, test } from "node:test";

const GRACE = 250;

/** The bundler makes the worker's module and the browser fetches the wasm, so both are replaced. */
const STAND_INS = {
  "./worker.ts?worker&inline": "export default globalThis.FakeWorker;",
  "../lib/load.ts": "export const compileFull = () => globalThis.download, ready = compileFull;",
};

function moduleOf(code) {
  return `data:text/javascript,${encodeURIComponent(code)}`;
}

const urls = Object.entries(STAND_INS).map(([name, code]) => [name, moduleOf(code)]);
register(
  moduleOf(`
    const urls = new Map(${JSON.stringify(urls)});
    export function resolve(name, context, next) {
      return urls.has(name) ? { url: urls.get(name), shortCircuit: true } : next(name, context);
    }
  `),
);

/** The latest worker, and the names of the jobs that any worker has been sent. */
let worker;
let sent;

globalThis.FakeWorker = class {
  isTerminated = false;

  constructor() {
    worker = this;
  }

  postMessage({ name }) {
    if (name) sent.push(name);
  }

  terminate() {
    this.isTerminated = true;
  }
};

const { enqueue } = await import("../../www/engine/queue.ts");

/** Lets every promise that can settle do so. */
function settle() {
  return new Promise((resolve) => setImmediate(resolve));
}

async function wait(milliseconds) {
  await settle();
  mock.timers.tick(milliseconds);
  await settle();
}

async function answer(reply) {
  await settle();
  worker.onmessage({ data: reply });
  await settle();
}

/** Queues a job. Its `outcome` is its result or its error. Only `jones` is in the background. */
function begin(name) {
  const controller = new AbortController();
  const outcome = enqueue(name, [], () => {}, controller.signal).catch((error) => error);
  return { outcome, cancel: () => controller.abort("cancelled") };
}

beforeEach(() => {
  sent = [];
  globalThis.download = Promise.resolve({});
  mock.timers.enable({ apis: ["setTimeout"] });
});

afterEach(() => mock.timers.reset());

test("a cancelled task that ends within its grace does not cost the worker", async () => {
  const task = begin("series");
  await settle();
  task.cancel();
  assert.equal(await task.outcome, "cancelled");

  await wait(GRACE - 1);
  await answer({ result: "unwanted" });
  await wait(GRACE);
  assert.equal(worker.isTerminated, false);
});

test("a cancelled task that runs on is stopped with its worker, for good", async () => {
  const task = begin("series");
  await settle();
  task.cancel();

  await wait(GRACE);
  assert.equal(worker.isTerminated, true);
  assert.deepEqual(sent, ["series"]);
});

test("a background task gives way to an urgent one, and then starts again", async () => {
  const background = begin("jones");
  const urgent = begin("series");
  await wait(GRACE);
  await answer({ result: "values" });
  await answer({ result: "polynomial" });

  assert.deepEqual(sent, ["jones", "series", "jones"]);
  assert.equal(await urgent.outcome, "values");
  assert.equal(await background.outcome, "polynomial");
});

test("a refusal keeps its fields and the worker, and any other error ends the worker", async () => {
  const refused = begin("read");
  await answer({ error: { name: "LinkError", message: "Wrong.", span: [1, 2] } });
  assert.deepEqual((await refused.outcome).span, [1, 2]);
  assert.equal(worker.isTerminated, false);

  const crashed = begin("read");
  await answer({ error: { message: "Out of memory." } });
  assert.equal((await crashed.outcome).message, "Out of memory.");
  assert.equal(worker.isTerminated, true);
});

test("a task that is interrupted during a slow download is sent only once", async () => {
  let finishDownload;
  globalThis.download = new Promise((resolve) => {
    finishDownload = resolve;
  });

  const background = begin("jones");
  const urgent = begin("series");
  await wait(GRACE);
  urgent.cancel();
  await wait(GRACE);
  finishDownload({});
  await answer({ result: "polynomial" });

  // A second answer would be taken for that of the next task.
  assert.deepEqual(sent, ["jones"]);
  assert.equal(await background.outcome, "polynomial");
});
