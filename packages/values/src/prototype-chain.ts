import { isNil } from "./guards.ts";

/** `object` and what it inherits from, nearest first. */
export function prototypeChain(object: unknown): object[] {
  const chain: object[] = [];
  for (let link = isNil(object) ? null : Object(object); link; link = Object.getPrototypeOf(link)) chain.push(link);
  return chain;
}
