// Reading a typed answer, such as `-i sqrt(3)`, `√2`, `1/2` or `1.414`, as a complex number.
import { plain } from "../components/panels/query.ts";
import type { Complex } from "../lib/value.ts";

/** As `plain` spells it, with any i last. */
const PRODUCT =
  /^(?<minus>-)?(?<factor>\d+(?:\.\d+)?)?(?:√(?<root>\d+))?(?:\/(?<divisor>\d+))?(?<i>i)?$/;
/** An answer in decimals is right if it is this near. */
const TOLERANCE = 0.006;

export function readAnswer(text: string): Complex | undefined {
  const parts = PRODUCT.exec(plain(text.toLowerCase().replace(/[–‐]/g, "-")))?.groups;
  if (!parts || !(parts.factor || parts.root || parts.i)) return undefined;

  const { minus, factor = 1, root = 1, divisor = 1, i } = parts;
  const value = ((minus ? -1 : 1) * Number(factor) * Math.sqrt(Number(root))) / Number(divisor);
  return i ? { re: 0, im: value } : { re: value, im: 0 };
}

export function areEqual(a: Complex, b: Complex): boolean {
  return Math.hypot(a.re - b.re, a.im - b.im) < TOLERANCE;
}
