import { from } from "@blockwise/enumerator";
import { INPUT_NAMES } from "../expression/input-names.ts";
import { LIBRARY_NAMES } from "../expression/libraries.ts";
import { closest } from "./closest.ts";

/** Ruby's names that camel case alone does not turn into ours. */
const RUBY_NAMES = new Map([
  ["to_a", "toArray"],
  ["entries", "toArray"],
  ["to_h", "toHash"],
  ["include", "includes"],
  ["to_i", "num(…)"],
  ["to_f", "num(…)"],
  ["to_s", "toString"],
  ["upcase", "toUpperCase"],
  ["downcase", "toLowerCase"],
  ["strip", "trim"],
  ["gsub", "replaceAll"],
  ["start_with", "startsWith"],
  ["end_with", "endsWith"],
  ["puts", "console.log"],
  ["nil", "undefined"],
]);

function memberNames(value: unknown): string[] {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...memberNames(prototype)];
}

const chainMethods = (): string[] => [from([]).lazy(), from([]).take(0), from([]).tally()].flatMap(memberNames);

function respell(name: string, known: readonly string[]): string | undefined {
  const camelCase = name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return RUBY_NAMES.get(name) ?? (camelCase !== name && known.includes(camelCase) ? camelCase : undefined);
}

function didYouMean(name: string, known: readonly string[]): string | undefined {
  const meant = respell(name, known) ?? closest(name, known);
  return meant && `did you mean ${meant}?`;
}

/** Our name for a method of a chain that was written as Ruby spells it. */
export function respellMethod(name: string): string | undefined {
  return name.includes("_") ? respell(name, chainMethods()) : undefined;
}

/** A way out of the errors that a wrong name causes. */
export function hintFor(error: unknown): string | undefined {
  if (!(error instanceof TypeError || error instanceof ReferenceError)) return undefined;
  if (/expected numbers?, got "/.test(error.message)) return "cells and lines are text: num(…) reads a number";
  const variable = /^([\w$]+) is not defined/.exec(error.message)?.[1];
  if (variable) return didYouMean(variable, [...INPUT_NAMES, ...LIBRARY_NAMES]);
  const method = /\.([\w$]+) is not a function/.exec(error.message)?.[1];
  if (!method) return undefined;
  const ours = chainMethods();
  if (method === "size" || method === "length") return `${method} is a property; count() counts by reading`;
  if (ours.includes(method)) return `if this is a plain array or object, write from(…).${method}(…)`;
  if (method in [] && !(method in String.prototype)) return `if this is a chain, write toArray().${method}(…)`;
  const native = ["", [], 0].flatMap(memberNames);
  return native.includes(method) ? undefined : didYouMean(method, [...ours, ...native]);
}
