import { rescue } from "@blockwise/control";
import { lambda, send, sym } from "@blockwise/proc";

export const result = [
  lambda((a: number, b = 1) => a + b).arity,
  lambda((a: number, b: number) => a * b).curry()(2)(3),
  ["a"].map(sym("toUpperCase")),
  rescue(
    // @ts-expect-error there is no such method
    () => send({ open() {} }, "opne"),
    (error) => (error as Error).name,
  ),
];
