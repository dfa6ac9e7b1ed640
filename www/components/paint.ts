// Putting the core's SVG into the page, touching only what differs from the last time: in a drag, that is little.

const shapesOf = (content: string): string[] => content.split("\n").slice(1, -1);

/** Split at its quotes, the odd parts of a shape are the values of its attributes. */
function patch(element: Element, before: string, after: string): void {
  const [old, fresh] = [before.split('"'), after.split('"')];
  if (old.length !== fresh.length || fresh.some((part, k) => k % 2 === 0 && part !== old[k])) {
    element.outerHTML = after;
    return;
  }
  for (let k = 1; k < fresh.length; k += 2) {
    if (fresh[k] !== old[k]) element.setAttribute(fresh[k - 1]?.split(" ").at(-1)?.slice(0, -1) ?? "", fresh[k] ?? "");
  }
}

export function paint(scene: Element, before: string, after: string): void {
  const [old, fresh] = [shapesOf(before), shapesOf(after)];
  if (fresh.length !== old.length) {
    scene.innerHTML = after;
    return;
  }
  for (const [k, element] of [...(scene.firstElementChild?.children ?? [])].entries()) {
    if (old[k] !== fresh[k]) patch(element, old[k] ?? "", fresh[k] ?? "");
  }
}
