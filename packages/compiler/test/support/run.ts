import { inspect } from "node:util";
import { compileFunction } from "node:vm";
import { compile } from "@blockwise/compiler";
import * as control from "@blockwise/control";
import * as controlRuntime from "@blockwise/control/compiled";
import * as enumerator from "@blockwise/enumerator";
import * as enumeratorRuntime from "@blockwise/enumerator/compiled";

const MODULES = {
  control,
  enumerator,
  "control/compiled": controlRuntime,
  "enumerator/compiled": enumeratorRuntime,
};

export const IMPORTS = `import { Enumerable, enumerator, enumFor, from, Hash, List, observe, range, times } from "@blockwise/enumerator";
import { breakable, catchTag, loop, loopWhile, returnable, StopIteration, throwTag } from "@blockwise/control";
`;

/** Runs a module's text, which has `given` in scope, on the same modules as the tests. No line moves. */
export function evaluate(code, given = {}, filename = "program.js") {
  const script = code.replace(
    /import (?:\* as (\w+)|(\{.*?\})) from "@?blockwise\/(.+?)";?/g,
    (_, namespace, names, path) => `const ${namespace ?? names.replaceAll(" as ", ": ")} = modules["${path}"];`,
  );
  const run = compileFunction(`"use strict"; ${script}`, ["modules", ...Object.keys(given)], { filename });
  run(MODULES, ...Object.values(given));
}

/** A value with the class of each of its parts. */
function shown(value, depth = 0) {
  if (typeof value === "function") return "a function";
  if (Object(value) !== value) return inspect(value, { maxStringLength: null });
  // The engine's own messages quote the code.
  if (value instanceof Error)
    return `${value.name}: ${/is not (a function|iterable)|^Cannot read/.test(value.message) ? "" : value.message}`;
  if (depth > 5) return "…";
  const isCollection = [Array, Set, Map, enumerator.List].some((kind) => value instanceof kind);
  const parts = isCollection ? [...value] : value.constructor === Object ? Object.entries(value) : [];
  return `${value.constructor?.name}(${parts.map((part) => shown(part, depth + 1))})`;
}

const MOST_EFFECTS = 400;

/** What a module logs and throws, in order. If it hands `main` a function, that is run and awaited. */
export async function effectsOf(code) {
  const effects = [];
  const log = (...values) => {
    if (effects.push(values.map((value) => shown(value)).join(" ")) > MOST_EFFECTS) throw new Error("enough");
    return values.at(-1);
  };
  let body;
  const main = (given) => {
    body = given;
  };
  try {
    evaluate(code, { log, main });
    effects.push(`result ${shown(await body?.call({ two: 2 }, 1))}`);
  } catch (error) {
    effects.push(`threw ${shown(error)}`);
  }
  return effects;
}

export async function bothWays(source) {
  const { code, sites } = compile(source);
  return { sites, plain: await effectsOf(source), compiled: await effectsOf(code) };
}
