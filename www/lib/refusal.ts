// A text that is refused as one link may be a table or a list of several. This says so.
import { isLinkError } from "./error.ts";

/** The error to show for a text. The reader of tables is fetched only if the text has lines. */
export async function explained(error: unknown, text: string): Promise<unknown> {
  const mayBeSeveral = isLinkError(error) && !error.format && /\S\s*[\r\n]\s*\S/.test(text);
  if (!mayBeSeveral) return error;
  try {
    const { choiceOfLinks } = await import("./several/choice.ts");
    return (await choiceOfLinks(text)) ?? error;
  } catch {
    // Offline, the first error is still true.
    return error;
  }
}
