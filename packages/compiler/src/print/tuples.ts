import type { Node } from "oxc-parser";
import type { Pass } from "../find/passes.ts";
import type { Span } from "./edits.ts";
import { inlined } from "./hooks.ts";
import type { Module } from "./module.ts";

/**
 * Rewrites `([a, b]) => …` as `({ 0: a, 1: b }) => …` where the value is an array that the chain itself has just made.
 * That reads the same elements without an iterator, and then V8 need not make the array at all.
 */
export function readTuplesByIndex(module: Module, passes: readonly Pass[]): void {
  let isTuple = false;
  for (const { input, stages } of passes) {
    isTuple ||= input === "hash";
    for (const { op, given } of stages) {
      const pattern = given?.block?.params[0];
      if (isTuple && !op.before && pattern) readByIndex(module, pattern);
      if (op.emit) isTuple = inlined(op.emit, [])?.startsWith("[") === true;
      if (op.spreads || op.flush || op.finish) isTuple = false;
    }
  }
}

function readByIndex({ edits }: Module, pattern: Node): void {
  if (
    pattern.type !== "ArrayPattern" ||
    pattern.optional ||
    pattern.elements.some((each) => each?.type === "RestElement")
  )
    return;
  const entries = pattern.elements.flatMap((element, index): (string | Span)[][] =>
    element ? [[`${index}: `, element]] : [],
  );
  const parts = entries.flatMap((entry, at) => [at > 0 ? ", " : "", ...entry]);
  edits.rewrite(pattern, "{ ", ...parts, " }", ...(pattern.typeAnnotation ? [pattern.typeAnnotation] : []));
}
