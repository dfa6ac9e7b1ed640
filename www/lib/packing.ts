// Packs a text so that it can stand in an address: as UTF-8, deflated, in URL-safe base 64.

type Bytes = Uint8Array<ArrayBuffer>;

/**
 * What comes out when the bytes go through a stream. A short input can inflate enormously, so this
 * stops with a `RangeError` as soon as the output passes `limit` bytes.
 */
async function pipe(
  bytes: Bytes,
  stream: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  while (true) {
    const { done, value: chunk } = await reader.read();
    if (done) return new Blob(chunks);

    size += chunk.length;
    if (size > limit) throw new RangeError(`It is larger than ${limit / 1e6} MB.`);
    chunks.push(chunk);
  }
}

/** Base 64 with - and _ in place of + and /, and with no padding. */
function toBase64(bytes: Bytes): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64(text: string): Bytes {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** Rejects with a `RangeError` if the text takes more than `limit` bytes even when deflated. */
export async function pack(text: string, limit: number): Promise<string> {
  const deflated = await pipe(
    new TextEncoder().encode(text),
    new CompressionStream("deflate"),
    limit,
  );
  return toBase64(new Uint8Array(await deflated.arrayBuffer()));
}

/** Undoes `pack`. Rejects with a `RangeError` past `limit` bytes, and another error for damage. */
export async function unpack(packed: string, limit: number): Promise<string> {
  const inflated = await pipe(fromBase64(packed), new DecompressionStream("deflate"), limit);
  return inflated.text();
}
