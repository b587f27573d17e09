import {
  badArgument,
  isClass,
  isObject,
  prototypeChain,
  requireFunction,
  requireOptions,
} from "@blockwise/values/internal";
import { advise, canAdvise } from "../advice/layers.ts";
import { type Callable, standIn } from "../advice/stand-in.ts";
import { own } from "../mixins/ancestry.ts";
import { logCall, type Write } from "./call-log.ts";

interface TraceOptions {
  /** Gets each line, without a line end. The default is `console.log`. */
  write?: Write;
  /** An `AbortSignal`, spelt out for projects without DOM or Node types. Aborting ends the trace and undoes it. */
  signal?: { readonly aborted: boolean; throwIfAborted(): void };
}

const toConsole: Write = (line) => console.log(line);

/**
 * Logs calls, results, errors and jumps as an indented tree: of the function that it returns, or of an object's methods.
 * @example
 * const lines: string[] = [];
 * const sum: (n: number) => number = trace(function sumTo(n: number) { return n && n + sum(n - 1); }, { write: (line) => lines.push(line) });
 * sum(1);
 * lines; // => ["sumTo(1)", "  sumTo(0)", "  => 0", "=> 1"]
 */
export function trace<T extends object>(target: T, options: TraceOptions = {}): T {
  if (!isObject(target)) throw badArgument("trace", "a function or an object", target);
  const { write = toConsole, signal } = requireOptions("trace", options, "write", "signal");
  requireFunction("trace", write, "write to be a function");
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw badArgument("trace", "an AbortSignal", signal);

  if (typeof target === "function" && !isClass(target as Callable)) {
    return traceFunction(target as Callable, write, signal) as T;
  }
  if (!signal?.aborted) traceMethods(target, write, signal);
  return target;
}

function traceFunction(fn: Callable, write: Write, signal: AbortSignal | undefined): Callable {
  return standIn(fn, (receiver, args) => {
    const body = (): unknown => fn.apply(receiver, args);
    return signal?.aborted ? body() : logCall(write, fn.name || "block", args, body);
  });
}

/** In place, so that the methods' calls to each other are seen too. A class has its static and instance methods traced. */
function traceMethods(target: object, write: Write, signal: AbortSignal | undefined): void {
  const objects: object[] = typeof target === "function" ? [target, target.prototype] : [target];
  const methods = objects.flatMap((object) => methodNames(object).map((name) => ({ object, name })));
  if (!methods.every(({ object, name }) => canAdvise(object, name))) {
    throw badArgument("trace", "an object whose methods can be replaced", target);
  }
  const undos = methods.map(({ object, name }) =>
    advise("trace", object, name, (_, proceed, args) => logCall(write, name, args, () => proceed(...args))),
  );
  signal?.addEventListener(
    "abort",
    () => {
      for (const undo of undos) undo();
    },
    { once: true },
  );
}

/** Its own and inherited methods, but not those that every object or function has, nor classes. No getter is run. */
function methodNames(object: object): string[] {
  const links = prototypeChain(object).filter((link) => link !== Object.prototype && link !== Function.prototype);
  const nearest = new Map<string, unknown>();
  for (const link of links.reverse()) {
    for (const name of Object.getOwnPropertyNames(link)) nearest.set(name, own(link, name));
  }
  nearest.delete("constructor");
  return [...nearest].flatMap(([name, value]) =>
    typeof value === "function" && !isClass(value as Callable) ? [name] : [],
  );
}
