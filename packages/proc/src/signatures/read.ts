import type { AnyFunction } from "@blockwise/values/internal";
import { parseParameters } from "./parse.ts";
import { type Parameter, type Signature, signatureFrom } from "./signature.ts";

const NATIVE = /^function[^(]*\(\)\s*\{\s*\[native code\]\s*\}\s*$/;
const CACHE_LIMIT = 1000;

/** Keyed by a function's text, or by its `length` when the text shows no parameters. */
const cache = /* @__PURE__ */ new Map<string | number, Signature>();

/** The signature that a function's own text shows. */
export function readSignature(fn: AnyFunction): Signature {
  const source = Function.prototype.toString.call(fn);
  const known = cache.get(source);
  if (known) return known;
  const parameters = NATIVE.test(source) ? undefined : parseParameters(source);
  if (parameters) return remember(source, signatureFrom(parameters, "text"));
  const { length } = fn;
  return (
    cache.get(length) ??
    remember(
      length,
      signatureFrom(
        Array.from({ length }, (): Parameter => ["req"]),
        "length",
      ),
    )
  );
}

function remember(key: string | number, signature: Signature): Signature {
  if (cache.size >= CACHE_LIMIT) cache.delete(cache.keys().next().value as string | number);
  cache.set(key, signature);
  return signature;
}
