// Assertions for what the types cannot say. A failure is a fault of ours, never of the input.

/** The value, which must exist. `reason` says why it does. */
export function present<T>(value: T | null | undefined, reason: string): T {
  if (value === undefined || value === null) throw new Error(`Internal error: expected ${reason}.`);
  return value;
}
