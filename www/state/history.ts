// Writing to the browser's history, which Safari refuses after about 100 quick calls.

/** How long to wait after a refusal, in ms. */
export const HISTORY_RETRY = 2000;

/** Whether the browser took the entry. A new one is added after the present one, not over it. */
export function writeHistory(state: unknown, address: string, isNew = false): boolean {
  try {
    if (isNew) history.pushState(state, "", address);
    else history.replaceState(state, "", address);
    return true;
  } catch {
    return false;
  }
}
