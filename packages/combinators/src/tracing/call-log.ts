import { isJump } from "@blockwise/control";
import { describeJump } from "@blockwise/control/internal";
import { inspect } from "@blockwise/values";
import { isInstance } from "@blockwise/values/internal";
import { CallDepths } from "./depth.ts";

export type Write = (line: string) => unknown;

/** Whatever is traced to one `write` forms one tree. */
const depthsByLog = /* @__PURE__ */ new WeakMap<Write, CallDepths>();
/** Showing or writing a value may call a traced method, which must not be logged in turn. */
let isLogging = false;

/** Runs a call, and writes one line as it starts and another as it ends. */
export function logCall(write: Write, name: string, args: readonly unknown[], body: () => unknown): unknown {
  if (isLogging) return body();
  const depths = depthsByLog.get(write) ?? new CallDepths();
  depthsByLog.set(write, depths);
  const depth = depths.next();
  const log = (text: () => string): unknown => untraced(() => write("  ".repeat(depth) + text()));

  const call = untraced(() => `${name}(${args.map(shown).join(", ")})`);
  log(() => call);
  let result: unknown;
  try {
    result = depths.run(depth, body);
  } catch (thrown) {
    log(() => describeThrown(thrown));
    throw thrown;
  }
  // Only a real promise is followed: calling `then` on a query builder, say, would start it.
  if (!isInstance(result, Promise)) {
    log(() => `=> ${shown(result)}`);
    return result;
  }

  // Other lines may come between, so the last line of an async call repeats the call.
  const stopWaiting = depths.wait(depth);
  return result.then(
    (value: unknown) => {
      stopWaiting();
      log(() => `${call} => ${shown(value)}`);
      return value;
    },
    (thrown: unknown) => {
      stopWaiting();
      log(() => `${call} ${describeThrown(thrown)}`);
      throw thrown;
    },
  );
}

function untraced<T>(action: () => T): T {
  isLogging = true;
  try {
    return action();
  } finally {
    isLogging = false;
  }
}

function describeThrown(thrown: unknown): string {
  if (isJump(thrown)) return `~> ${describeJump(thrown)}`;
  if (!isInstance(thrown, Error)) return `!! ${shown(thrown)}`;
  // A message stays on its line, and sends no control character to a terminal.
  return `!! ${thrown.name}: ${thrown.message}`.replace(/\p{Cc}+/gu, " ");
}

const LONGEST_VALUE = 80;

/** A value in a log line; logging must not make a call fail. */
function shown(value: unknown): string {
  try {
    const text = inspect(value);
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 3)}...` : text;
  } catch {
    return "#<Object>";
  }
}
