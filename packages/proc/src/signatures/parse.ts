import jsTokens from "js-tokens";
import type { Parameter, ParameterKind } from "./signature.ts";

/** A token, with the number of brackets around it. A bracket is outside itself. */
interface Token {
  readonly text: string;
  readonly isName: boolean;
  readonly depth: number;
}

/** The parameters in a function's source, or `undefined` if it shows none, as a class does not. */
export function parseParameters(source: string): Parameter[] | undefined {
  const tokens = tokenize(source);
  let previous: Token | undefined;
  // Not for…of, which would close the tokens that the list still needs.
  for (let { value: token } = tokens.next(); token; token = tokens.next().value) {
    if (token.depth > 0) continue;
    if (token.text === "(") return parseList(tokens);
    if (token.text === "=>") return [["req", nameOf(previous as Token)]];
    if (previous?.text === "class") break;
    previous = token;
  }
  return undefined;
}

/** Reads up to the parenthesis that closes the list, and never into the body. */
function parseList(tokens: Iterable<Token>): Parameter[] | undefined {
  const parameters: Parameter[] = [];
  let current: [ParameterKind, string?] | undefined;
  for (const token of tokens) {
    if (token.depth === 0) return parameters;
    if (token.depth > 1) continue;
    if (token.text === ",") {
      current = undefined;
      continue;
    }
    if (!current) {
      current = [token.text === "..." ? "rest" : "req"];
      parameters.push(current);
    }
    if (token.text === "=") current[0] = "opt";
    else if (token.isName && current[0] !== "opt") current[1] = nameOf(token);
  }
  return undefined;
}

function* tokenize(source: string): Generator<Token, undefined> {
  let depth = 0;
  for (const { type, value: text } of lex(source, () => depth === 1)) {
    if (type === "TemplateTail" || /^[)\]}]$/.test(text)) depth--;
    yield { text, isName: type === "IdentifierName", depth };
    if (type === "TemplateHead" || /^[([{]$/.test(text)) depth++;
  }
}

/** The tokens that matter. js-tokens may take a slash after a brace to begin a RegExp; between parameters it divides. */
function* lex(source: string, isInList: () => boolean): Generator<{ type: string; value: string }> {
  let previous = "";
  for (let at = 0; at < source.length; ) {
    for (const token of jsTokens(source.slice(at))) {
      const divides = token.type === "RegularExpressionLiteral" && previous === "}" && isInList();
      at += divides ? 1 : token.value.length;
      if (/Space|Comment|Terminator/.test(token.type)) continue;
      previous = divides ? "/" : token.value;
      if (divides) break;
      yield token;
    }
  }
}

/** Compilers that emit ASCII write `π` as `\u03C0`. */
function nameOf({ text }: Token): string {
  return text.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long, short) =>
    String.fromCodePoint(Number(`0x${long ?? short}`)),
  );
}
