// Whether the page round an element is dark. Sites switch themes in many ways, but all of them change the text colour.
const followers = new Set<() => void>();
let watching: AbortController | undefined;
let probe: OffscreenCanvasRenderingContext2D | null | undefined;

function isDark(element: Element): boolean {
  // A canvas turns any CSS colour into red, green and blue.
  probe ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!probe) return false;
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = getComputedStyle(element).color;
  probe.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = probe.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

function watch(): AbortController {
  const abort = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const check = (): void => {
    for (const follower of followers) follower();
  };
  // Once now, and once more when any fade between the themes is over.
  const changed = (): void => {
    check();
    clearTimeout(timer);
    timer = setTimeout(check, 600);
  };
  const observer = new MutationObserver(changed);
  for (const root of [document.documentElement, document.body])
    observer.observe(root, { attributes: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed, {
    signal: abort.signal,
  });
  abort.signal.addEventListener("abort", () => observer.disconnect());
  return abort;
}

/** Tells `set` now and after each change. Returns the way to stop. */
export function followTheme(element: Element, set: (dark: boolean) => void): () => void {
  const follower = (): void => set(isDark(element));
  followers.add(follower);
  watching ??= watch();
  follower();
  return () => {
    followers.delete(follower);
    if (followers.size > 0) return;
    watching?.abort();
    watching = undefined;
  };
}
