/** `{ a, b: c, ...rest }` where it is a parameter or is assigned to, and so no object literal. */
const REST_PATTERN =
  /\{((?:[^{}]|\{[^{}]*\})*),\s*\.\.\.\s*[\w$]+\s*\}(?=[\w$\s,[\]]*\)\s*(?:=>|\{)|[\w$\s,]*\]?\s*(?:=(?!=)|of\b))/g;
const KEY = /(?:^|,)\s*(?:\[?\s*(["'`])(.*?)\1|([^\s,:=]+))/g;

/** The keys that an expression takes out of an object to keep the rest. JavaScript takes out only exact names. */
export function restKeysIn(expression: string): Set<string> {
  if (!expression.includes("...")) return new Set();
  const patterns = [...expression.matchAll(REST_PATTERN)];
  return new Set(
    patterns.flatMap(([, keys = ""]) => [...keys.matchAll(KEY)].map((key) => key[2] ?? (key[3] as string))),
  );
}
