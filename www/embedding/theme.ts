// Whether the page round an element is dark. Sites switch themes in many ways, but all of them
// change the text colour, so that is what is looked at.

/** Text brighter than this, out of 255, stands on a dark page. Mid-grey text counts as dark. */
const LIGHT_TEXT = 140;
/** Sites fade between their themes for less than this, in ms. */
const LONGEST_FADE = 600;

/** One function for each element, which looks at its colour again. */
const followers = new Set<() => void>();
/** Stops the watching of the page, which all elements share. */
let stopWatching: (() => void) | undefined;
/** A canvas of one pixel, which turns any CSS colour into red, green and blue. */
let probe: OffscreenCanvasRenderingContext2D | null | undefined;

function isDark(element: Element): boolean {
  probe ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!probe) return false;
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = getComputedStyle(element).color;
  probe.fillRect(0, 0, 1, 1);

  const pixel = new DataView(probe.getImageData(0, 0, 1, 1).data.buffer);
  const brightness = 0.3 * pixel.getUint8(0) + 0.59 * pixel.getUint8(1) + 0.11 * pixel.getUint8(2);
  return brightness > LIGHT_TEXT;
}

function tellFollowers(): void {
  for (const follower of followers) follower();
}

/**
 * Watches the attributes of `<html>` and `<body>`, and the system's theme. Returns the way to stop.
 */
function watchPage(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Once now, and once more when any fade is over.
  const changed = (): void => {
    tellFollowers();
    clearTimeout(timer);
    timer = setTimeout(tellFollowers, LONGEST_FADE);
  };

  const observer = new MutationObserver(changed);
  observer.observe(document.documentElement, { attributes: true });
  observer.observe(document.body, { attributes: true });
  const systemTheme = matchMedia("(prefers-color-scheme: dark)");
  systemTheme.addEventListener("change", changed);
  return () => {
    observer.disconnect();
    systemTheme.removeEventListener("change", changed);
  };
}

/** Tells `set` now and after each change. Returns the way to stop. */
export function followTheme(element: Element, set: (isDark: boolean) => void): () => void {
  const follower = (): void => set(isDark(element));
  followers.add(follower);
  stopWatching ??= watchPage();
  follower();
  return () => {
    followers.delete(follower);
    if (followers.size > 0) return;
    stopWatching?.();
    stopWatching = undefined;
  };
}
