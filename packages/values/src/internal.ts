// Shared by the Blockwise packages. Not public: any release may change it.
export { brand, brandTest } from "./brand.ts";
export { isInstance } from "./built-ins.ts";
export { replaceValues } from "./collections/value-map.ts";
export { addNew } from "./collections/value-set.ts";
export {
  badArgument,
  badType,
  refuseAsync,
  requireCount,
  requireFunction,
  requireInteger,
  requireLimit,
  requireOptions,
} from "./errors/arguments.ts";
export { didYouMean } from "./errors/did-you-mean.ts";
export { type AnyFunction, isNil, isObject, isPlainObject, isPresent, isThenable, type Nil, tagOf } from "./guards.ts";
export { isClass } from "./patterns/is-class.ts";
export { matcher } from "./patterns/matches.ts";
export type { Matched } from "./patterns/pattern.ts";
export { inspectsAsKey, matchKey } from "./protocols.ts";
export { prototypeChain } from "./prototype-chain.ts";
export { brief } from "./text/brief.ts";
export type { Tuple } from "./tuple.ts";
