// Whatever arrives as a file: chosen, dropped or pasted.
import { decodeText, FILE_LIMIT } from "../lib/decode.ts";
import { messageOf } from "../lib/error.ts";
import { HEAD_BYTES, pictureFormat } from "../lib/tracing/formats.ts";
import { isBackup, restoreDrawings } from "../state/backup.ts";
import type { Session } from "../state/session.ts";

async function firstBytes(file: Blob, count: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, count).arrayBuffer());
}

export async function openFile(session: Session, file: File): Promise<void> {
  try {
    const isPicture = pictureFormat(await firstBytes(file, HEAD_BYTES)) !== undefined;
    if (isPicture || file.type.startsWith("image/")) {
      const { openPicture } = await import("./picture/open.ts");
      await openPicture(session, file);
    } else {
      const text = decodeText(await firstBytes(file, 2 * FILE_LIMIT + 1));
      if (isBackup(text)) session.set({ notice: { text: restoreDrawings(text) } });
      else await session.open(text);
    }
  } catch (error) {
    session.set({ notice: { text: `${file.name}: ${messageOf(error)}`, isError: true } });
  }
}
