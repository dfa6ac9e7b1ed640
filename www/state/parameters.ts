/** The parameters after the # of the page's address. */
export function parameters(): URLSearchParams {
  // A + belongs to a Gauss code; it is not a space.
  return new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
}
