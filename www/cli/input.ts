// What a command-line argument stands for: a link, a file, or standard input.
import { createReadStream, statSync } from "node:fs";
import { decodeText } from "../lib/decode.ts";
import { TEXT_LIMIT } from "../lib/document.ts";

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export async function readInput(argument: string): Promise<{ text: string; isFile: boolean }> {
  if (argument !== "-" && !isFile(argument)) {
    if (/^[\w\-. ~:]*(\/[\w\-. ~]+)*(\/[\w\-. ~]+|\.[a-z]{2,4})$/i.test(argument))
      throw new Error(`There is no file ${argument}.`);
    return { text: argument, isFile: false };
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of argument === "-" ? process.stdin : createReadStream(argument)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > 2 * TEXT_LIMIT) break;
  }
  return { text: decodeText(Buffer.concat(chunks)), isFile: true };
}
