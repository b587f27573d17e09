// Control characters can move the cursor or retitle the window; bidirectional overrides reorder what is shown.
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

// Each escape is valid in a JSON string too.
function spell(character: string): string {
  return SHORT_FORMS[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text that is safe to show and stays on one line: every control character is spelt out. */
export function escapeCell(text: string): string {
  return text.replace(UNSAFE, spell);
}

/** Text that is safe to show, with its tabs and line breaks kept. */
export function escapeText(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(UNSAFE, (character) => (character === "\t" || character === "\n" ? character : spell(character)));
}
