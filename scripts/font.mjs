// `npm run font -- texgyretermes-math.otf`: cuts TeX Gyre Termes Math down to what our formulas
// use. The result is committed. Debian's fonts-texgyre-math has the whole font, as does TeX Live.
//
// The subset keeps the font's MATH table, which is what lets sums, radicals and brackets stretch.
// Termes matches the Times of our running text, and Chromium sets its radicals without gaps.
import { readFileSync, writeFileSync } from "node:fs";
import { ensureDependencies, fail, fromCaller } from "./shell.mjs";

const SUBSET = "www/fonts/math.woff2";

/**
 * @param {string} first
 * @param {string} last
 * @returns {string}
 */
function characters(first, last) {
  let all = "";
  for (let point = Number(first.codePointAt(0)); point <= Number(last.codePointAt(0)); point++) {
    all += String.fromCodePoint(point);
  }
  return all;
}

/** A browser test fails if a formula uses a character that is not here. */
const KEPT = [
  characters(" ", "~"),
  "\u00a0",
  characters("Α", "Ω"),
  characters("α", "ω"),
  // Browsers set a lone letter in the mathematical italics. The italic h lies apart from the rest.
  characters("𝐴", "𝑧"),
  "ℎ",
  characters("𝛢", "𝜛"),
  "ℓℂℕℚℝℤ",
  "±∓−×·⋅∘∕∑∏√∞∇∂∈∉⊂∪∩⊔⊕⊗≠≈≡≅≤≥→↔↦⋯…′″∣‖⟨⟩⌊⌋",
  // Accents: bar, hat and tilde.
  "¯ˆ˜",
];

const source = process.argv[2] ?? fail("Give the path of texgyretermes-math.otf.");
ensureDependencies();
const { default: subsetFont } = await import("subset-font");
const whole = readFileSync(fromCaller(source));
const subset = await subsetFont(whole, KEPT.join(""), { targetFormat: "woff2" });
writeFileSync(SUBSET, subset);
console.log(`${SUBSET}: ${subset.length} bytes`);
