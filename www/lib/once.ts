/** Lets all callers share one run of `start`. A success is kept; a failure may be tried again. */
export function once<T>(start: () => Promise<T>): () => Promise<T> {
  let attempt: Promise<T> | undefined;
  return () => {
    attempt ??= start().catch((error: unknown) => {
      attempt = undefined;
      throw error;
    });
    return attempt;
  };
}
