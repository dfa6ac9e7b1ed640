// Where one link is wanted and several are given, the refusal offers them.
import type { Suggestion } from "../../../pkg/full.js";
import { type LinkError, linkError } from "../error.ts";
import type { Entry } from "./entries.ts";
import { probe } from "./probe.ts";
import { splitLinks } from "./split.ts";

/** More buttons would push the picture off a phone's screen. */
const OFFERED = 12;
const LONGEST_LABEL = 24;

function offerOf({ line, name, text }: Entry): Suggestion {
  const label = name ?? (text.length <= LONGEST_LABEL ? text : `Line ${line}`);
  return { label: label.slice(0, LONGEST_LABEL), text };
}

/** The refusal of a list or a table, with its first links as repairs; nothing for other text. */
export async function choiceOfLinks(text: string): Promise<LinkError | undefined> {
  const entries = (await splitLinks(text, { firstColumn: true }))?.entries ?? [];
  const repairs: Suggestion[] = [];
  for (const entry of entries.slice(0, OFFERED)) {
    if ((await probe(entry.text)).isLink) repairs.push(offerOf(entry));
  }
  // With one good line, the error at the bad one says more.
  const [repair] = repairs;
  if (!repair || (repairs.length === 1 && entries.length > 1)) return undefined;

  const count = `${entries.length} link${entries.length === 1 ? "" : "s"}`;
  const rest = entries.length > OFFERED ? ` of the first ${OFFERED}, or give one row alone` : "";
  const message = `This is a list of ${count}, and one is opened at a time. Choose one${rest}.`;
  return Object.assign(linkError(message), { repair, repairs });
}
