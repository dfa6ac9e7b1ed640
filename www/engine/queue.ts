// The page's side of the worker. Wasm cannot be interrupted, so a running job is cancelled by replacing the worker.
import type { Progress } from "../lib/link.ts";
import { compileFull, ready } from "../lib/load.ts";
import { fetchPiece, withTables } from "../lib/tables.ts";
import { type JobName, jobs, runJob } from "./jobs.ts";
import type { Reply, Request } from "./worker.ts";
// Inlined, because a worker cannot be started from another origin's URL.
import InlineWorker from "./worker.ts?worker&inline";

interface Task {
  name: JobName;
  input: unknown[];
  report: Progress;
  signal: AbortSignal | undefined;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

/** How long an unwanted job may run on, in ms: finishing it is cheaper than losing the worker's caches. */
const GRACE = 250;

let waiting: Task[] = [];
let running: Task | undefined;
let worker: Worker | undefined;
let workersFail = false;
let timer: ReturnType<typeof setTimeout> | undefined;

const send = (request: Request): void => worker?.postMessage(request);
const urgent = (task: Task): boolean => !jobs[task.name].background;

function finish(task: Task, settle: () => void): void {
  if (running !== task) return;
  running = undefined;
  clearTimeout(timer);
  timer = undefined;
  settle();
  void next();
}

function discardWorker(): void {
  worker?.terminate();
  worker = undefined;
}

/** Stops the running job and puts it back in the queue. */
function interrupt(): void {
  const task = running;
  discardWorker();
  if (task) finish(task, () => waiting.push(task));
}

function review(): void {
  const unwanted = (): boolean =>
    !!running &&
    (!!running.signal?.aborted ||
      (!urgent(running) && waiting.some((task) => urgent(task) && !task.signal?.aborted)));
  if (timer !== undefined || !unwanted()) return;
  timer = setTimeout(() => {
    timer = undefined;
    if (unwanted()) interrupt();
  }, GRACE);
}

async function receive({ data }: MessageEvent<Reply>): Promise<void> {
  const task = running;
  if (!task) return;
  if ("progress" in data) return task.report(data.progress);
  if ("result" in data) return finish(task, () => task.resolve(data.result));
  try {
    const piece = data.error.needs;
    if (!piece) throw Object.assign(new Error(data.error.message), data.error);
    send({ piece, text: await fetchPiece(piece) });
    finish(task, () => waiting.unshift(task));
  } catch (error) {
    // After anything but a refusal, the worker's memory may be in any state.
    if (data.error.name !== "LinkError") discardWorker();
    finish(task, () => task.reject(error));
  }
}

function start(module: WebAssembly.Module): void {
  try {
    worker = new InlineWorker();
  } catch {
    workersFail = true;
    return;
  }
  worker.onmessage = receive;
  // A Content-Security-Policy without `worker-src blob:` ends up here.
  worker.onerror = () => {
    workersFail = true;
    interrupt();
  };
  send({ module });
}

async function next(): Promise<void> {
  waiting = waiting.filter((task) => !task.signal?.aborted);
  const task = waiting.find(urgent) ?? waiting[0];
  if (running || !task) return review();
  running = task;
  waiting = waiting.filter((other) => other !== task);
  try {
    const module = await compileFull();
    if (running !== task) return;
    if (!worker && !workersFail) start(module);
    if (worker) return send({ name: task.name, input: task.input });
    await ready();
    const result = await withTables(() => runJob(task.name, task.input, task.report));
    setTimeout(() => finish(task, () => task.resolve(result)));
  } catch (error) {
    finish(task, () => task.reject(error));
  }
}

export function enqueue(
  name: JobName,
  input: unknown[],
  report: Progress,
  signal?: AbortSignal,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    waiting.push({ name, input, report, signal, resolve, reject });
    signal?.addEventListener("abort", () => {
      reject(signal.reason);
      review();
    });
    void next();
  });
}
