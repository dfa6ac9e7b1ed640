// Elements wake as they come into view. A page cannot wait for them once it is being printed, so
// the rest are woken in turn, when it has had a moment to itself.

/** In ms: from the page's `load` to the first, and between one and the next. */
const QUIET = 1500;
const PAUSE = 30;

type Wake = () => Promise<void>;

const sleepers = new Set<Wake>();
let isWaking = false;

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

async function wakeInTurn(): Promise<void> {
  isWaking = true;
  if (document.readyState !== "complete") {
    await new Promise((resolve) => addEventListener("load", resolve, { once: true }));
  }
  await pause(QUIET);
  for (const wake of sleepers) {
    sleepers.delete(wake);
    await wake();
    await pause(PAUSE);
  }
  isWaking = false;
}

/** Calls `wake` before long. Returns the way to call that off. */
export function wakeLater(wake: Wake): () => void {
  sleepers.add(wake);
  if (!isWaking) void wakeInTurn();
  return () => sleepers.delete(wake);
}
