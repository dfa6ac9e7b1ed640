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

/** A shape but for its number, which changes all through the picture when a face or crossing comes or goes. */
const look = (shape: string): string => shape.slice(0, shape.indexOf(" data-")) + shape.slice(shape.indexOf(" fill="));

export function paint(scene: Element, before: string, after: string): void {
  const [old, fresh, group] = [shapesOf(before), shapesOf(after), scene.firstElementChild];
  const elements = [...(group?.children ?? [])];
  if (fresh.length === old.length && group) {
    for (const [k, element] of elements.entries())
      if (old[k] !== fresh[k]) patch(element, old[k] ?? "", fresh[k] ?? "");
    return;
  }
  // The shapes that stay, in their order, and between them the runs of new ones.
  const places = new Map(old.map((shape, k) => [look(shape), k]));
  const kept = fresh.map((shape) => places.get(look(shape)) ?? -1);
  if (!group || 2 * kept.filter((k) => k >= 0).length <= fresh.length) {
    scene.innerHTML = after;
    return;
  }
  let [next, run] = [0, ""];
  for (const [at, shape] of fresh.entries()) {
    const k = kept[at] ?? -1;
    // A shape that has jumped far ahead is made afresh, so that those it jumped over can stay.
    const stays = k >= next && (k - next < 12 || kept[at + 1] === k + 1);
    const element = stays ? elements[k] : undefined;
    if (!element) run += shape;
    else {
      for (const gone of elements.slice(next, k)) gone.remove();
      if (run) element.insertAdjacentHTML("beforebegin", run);
      if (old[k] !== shape) patch(element, old[k] ?? "", shape);
      [next, run] = [k + 1, ""];
    }
  }
  for (const gone of elements.slice(next)) gone.remove();
  group.insertAdjacentHTML("beforeend", run);
}
