/** What an expression can name besides the libraries' exports. */
export const INPUT_NAMES = ["lines", "rows", "json", "text", "num"] as const;
