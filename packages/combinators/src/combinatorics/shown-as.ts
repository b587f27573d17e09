/** Gives an enumerator over a generator the text of Ruby's, which says what it enumerates. */
export function shownAs<T extends { inspect(): string }>(enumerator: T, text: () => string): T {
  return Object.defineProperty(enumerator, "inspect", { value: text, configurable: true, writable: true });
}
