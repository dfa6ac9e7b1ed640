// From the bytes of a file to its text.
import { TEXT_LIMIT } from "./document.ts";
import { linkError } from "./error.ts";

/** By its mark, or else by the zero byte that UTF-16 gives a plain first character. */
function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

function decodeWindows1252(bytes: Uint8Array): string {
  // Some decoders leave its two dashes as control characters, and a code may have them as minus.
  return new TextDecoder("windows-1252").decode(bytes).replace(/[\x96\x97]/g, "-");
}

/**
 * The text of a file as editors and spreadsheets save it: UTF-8, UTF-16 with or without its mark,
 * or Windows-1252.
 *
 * @example
 * ```js
 * const link = await parseLink(decodeText(await readFile("knot.txt")));
 * ```
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const bytesPerCharacter = encoding === "utf-8" ? 1 : 2;
  if (bytes.length > bytesPerCharacter * TEXT_LIMIT) {
    throw linkError("This file is too large; the limit is 4 MB.");
  }

  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = decodeWindows1252(bytes);
  }
  if (text.includes("\0")) throw linkError("This file is not text in UTF-8 or UTF-16.");
  return text;
}
