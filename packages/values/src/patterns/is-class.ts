import { type AnyFunction, isObject } from "../guards.ts";

const verdicts = /* @__PURE__ */ new WeakMap<AnyFunction, boolean>();

/** Whether a function is meant for `new`, so that as a pattern it must not be called. */
export function isClass(fn: AnyFunction): boolean {
  // Arrows, methods, async and bound functions have no prototype.
  if (!isObject(fn.prototype)) return false;
  let verdict = verdicts.get(fn);
  if (verdict === undefined) {
    verdict = looksLikeClass(fn);
    verdicts.set(fn, verdict);
  }
  return verdict;
}

function looksLikeClass(fn: AnyFunction): boolean {
  const { prototype } = fn;
  const source = Function.prototype.toString.call(fn);
  if (/^class\b/.test(source)) return true;
  if (/GeneratorFunction$/.test(Reflect.get(fn, Symbol.toStringTag) ?? "")) return false;
  if (Reflect.ownKeys(prototype).some((key) => key !== "constructor")) return true;
  if (Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? Object) !== null) return true;
  if (Object.getOwnPropertyDescriptor(fn, "prototype")?.writable === false && !Object.isFrozen(fn)) return true;

  // A bare `function` could be either. It is a constructor if it shows two of these three signs.
  const signs = [/^[A-Z]/.test(fn.name), /\bthis\.[\w$]+\s*=(?!=)/.test(source), !/\breturn\b/.test(source)];
  return signs.filter(Boolean).length >= 2;
}
