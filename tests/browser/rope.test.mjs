// Pulling on rope: the choice of over or under, settling, and the view; and clicking a sign.
import assert from "node:assert/strict";
import {
  along,
  becomes,
  blank,
  boxOf,
  centreOf,
  circle,
  counts,
  explore,
  onStrand,
  pageTest,
  press,
  settled,
  strands,
  text,
  trace,
} from "../support/page.mjs";

function straight([x, y], [dx, dy], steps = 20) {
  return Array.from({ length: steps + 1 }, (_, k) => [x + (dx * k) / steps, y + (dy * k) / steps]);
}

pageTest("the buttons choose whether a dragged strand goes over or under", async (page) => {
  await blank(page);
  for (const x of [-130, 130]) await trace(page, await along(page, circle(x, 100), 0, 1, 50));
  await becomes(counts(page), /^0 crossings, 2 components/);
  await press(page, "Move");
  const [grip] = await along(page, circle(-130, 100), 0, 0, 1);

  // A strand is drawn in one piece more for each time that it goes under.
  const gaps = async () => (await strands(page)).map((data) => data.split("M").length - 2);
  for (const [button, wanted] of [
    ["Over", [0, 1]],
    ["Under", [1, 0]],
  ]) {
    await press(page, button);
    await trace(page, straight(grip, [130, 0]));
    await becomes(counts(page), /^2 crossings/);
    await settled(page);
    assert.deepEqual((await gaps()).map(Math.sign), wanted);
    await press(page, "Undo");
  }
});

pageTest("a strand settles when it is let go, and the view keeps it in sight", async (page) => {
  await explore(page, "#link=3_1");
  const area = await boxOf(page.locator(".pictures pk-diagram"));
  const box = () => boxOf(page.locator(".pictures .strand"));
  const points = await Promise.all(
    [0.1, 0.25, 0.4, 0.6, 0.75, 0.9].map((part) => onStrand(page, part)),
  );
  const [highest] = points.sort((a, b) => a[1] - b[1]);

  const path = straight(highest, [0, area.y - 70 - highest[1]]);
  await page.mouse.move(...highest);
  await page.mouse.down();
  for (const point of path) await page.mouse.move(...point);
  await becomes(async () => (await box()).y < area.y, true);
  const held = await strands(page);
  await page.mouse.up();

  await becomes(async () => (await box()).y > area.y, true);
  await settled(page);
  assert.notDeepEqual(await strands(page), held);

  // The drag and its settling are one step of undo.
  await press(page, "Undo");
  assert.ok(await page.getByRole("button", { name: "Undo" }).isDisabled());
});

pageTest("a sign flips its crossing, and its caption keeps the two signs apart", async (page) => {
  await explore(page, "#link=4_1");
  const minus = page.locator(".pictures .sign.f-minus").first();
  if ((await minus.count()) === 0) await press(page, "B");
  await minus.hover();
  await becomes(text(page, ".pointed"), /^This edge has the sign .*−.* a sign of its own/);

  await page.mouse.click(...(await centreOf(minus)));
  await becomes(counts(page), /^4 crossings, writhe −?2$/);
  await becomes(() => page.locator(".pictures .sign.f-plus").count(), 1);
});
