/** A mistake in the command itself, as opposed to in a link. */
export class UsageError extends Error {}

/** The one argument that a command takes besides its options. */
export function onlyInput(command: string, positionals: string[]): string {
  const [input, ...extra] = positionals;
  if (input !== undefined && extra.length === 0) return input;
  throw new UsageError(
    `${command} takes one link, one file, or - for standard input. ` +
      "Put quotes round a link with spaces.",
  );
}
