/** A mistake in the command itself, as opposed to in a link. */
export class UsageError extends Error {}
