// Exact values of the invariant.
import { linkError } from "./error.ts";
import { wasm } from "./runtime.ts";

export interface Complex {
  re: number;
  im: number;
}

/** √norm · e^(iπ·eighths/4), exactly. `re` and `im` are its nearest floats, infinite if it is beyond them. */
export interface Value extends Complex {
  norm: bigint;
  /** 0 to 7; 0 for the value zero. */
  eighths: number;
}

export function checkedN(n: number | bigint): bigint {
  if (typeof n === "number" && Number.isInteger(n) && !Number.isSafeInteger(n)) {
    throw linkError(
      `N = ${n} is too large for a JavaScript number to hold exactly; pass a bigint.`,
    );
  }
  if ((typeof n === "bigint" || Number.isInteger(n)) && n >= 1 && n < 2n ** 63n) return BigInt(n);
  throw linkError(`N must be a whole number from 1 to 2^63 − 1, not ${String(n).slice(0, 40)}.`);
}

/** N as a person types it: `1000003`, `1,000,003`, `10^18` or `2^63-1`. */
export function parseN(text: string): bigint {
  const plain = text.trim().replace("−", "-");
  const digits = /^\d{1,3}([, _]\d{3})+$/.test(plain)
    ? plain.replace(/\D/g, "")
    : plain.replaceAll(" ", "");
  const [, base, power = "1", offset = "0"] =
    /^(\d{1,30})(?:\^(\d{1,2})([+-]\d{1,30})?)?$/.exec(digits) ?? [];
  if (!base)
    throw linkError(
      `N must be a whole number such as 12, 10^18 or 2^63-1, not “${text.slice(0, 40)}”.`,
    );
  return checkedN(BigInt(base) ** BigInt(power) + BigInt(offset));
}

export function sameValue(a: Value, b: Value): boolean {
  return a.norm === b.norm && a.eighths === b.eighths;
}

/** As a mathematician writes it: `−i√3`, `2`, `√2·e^(3πi/4)`. */
export function formatValue({ norm, eighths }: Value): string {
  return wasm().value_text(norm.toString(16), eighths);
}

/** log₁₀ of the modulus, which is finite even where the modulus is beyond floats. */
export function logModulus({ norm }: Value): number {
  const size = Number(norm);
  if (Number.isFinite(size)) return Math.log10(size) / 2;
  const hex = norm.toString(16);
  return (
    (Math.log10(Number.parseInt(hex.slice(0, 12), 16)) + (hex.length - 12) * Math.log10(16)) / 2
  );
}

/** The numbers two by two. */
export function pairs(flat: ArrayLike<number>): [number, number][] {
  return Array.from({ length: flat.length / 2 }, (_, k) => [
    flat[2 * k] ?? 0,
    flat[2 * k + 1] ?? 0,
  ]);
}

export function complexes(flat: ArrayLike<number>): Complex[] {
  return pairs(flat).map(([re, im]) => ({ re, im }));
}
