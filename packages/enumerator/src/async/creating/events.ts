import { badArgument, brief, requireLimit, requireOptions } from "@blockwise/values/internal";
import { AsyncEnumerator } from "../async-enumerator.ts";
import { Channel } from "../sources/channel.ts";
import { asyncOrigin } from "../sources/origin.ts";
import { type AsyncReader, INTERRUPT } from "../sources/reader.ts";
import { requireSignal, type SignalOption } from "./signal-option.ts";

const UNREAD_LIMIT = 10_000;

type Name = string | symbol;
type Listener = (event: unknown) => void;

interface Emitter {
  on(name: never, listener: never): unknown;
  off(name: never, listener: never): unknown;
}

export interface EventsOptions extends SignalOption {
  /** How many events may wait unread; one more is an error. The default is 10,000. */
  readonly limit?: number;
}

/**
 * An endless async enumerator of the events of an EventTarget or EventEmitter, which listens while it is being read.
 * @example
 * const button = new EventTarget();
 * const clicked = events(button, "click").map((event) => event.type).first();
 * button.dispatchEvent(new Event("click"));
 * await clicked; // => "click"
 */
export function events<T = unknown>(target: Emitter, name: Name, options?: EventsOptions): AsyncEnumerator<T>;
export function events<T = Event>(target: EventTarget, name: string, options?: EventsOptions): AsyncEnumerator<T>;
export function events(target: Emitter | EventTarget, name: Name, options?: EventsOptions): AsyncEnumerator<unknown> {
  const given = requireOptions("events", options, "signal", "limit");
  const { limit = UNREAD_LIMIT } = given;
  requireLimit("events' limit", limit);
  if (typeof name !== "string" && typeof name !== "symbol") throw badArgument("events", "an event's name", name);
  const listen = listenerOf(target);
  return new AsyncEnumerator(
    asyncOrigin({
      open: () => subscribe(listen, name, limit),
      signal: requireSignal("events", given),
      describe: () => `events(${brief(name)})`,
    }),
  );
}

/** Starts listening, and returns how to stop. */
type Listen = (name: Name, onEvent: Listener, onError: Listener) => () => void;

function listenerOf(target: unknown): Listen {
  const methods = Object(target) as Record<string, ((name: Name, listener: Listener) => void) | undefined>;
  const isEmitter = typeof methods.on === "function" && typeof methods.off === "function";
  if (!isEmitter && typeof methods.addEventListener !== "function") {
    throw badArgument("events", "an EventEmitter or an EventTarget", target);
  }
  const [add, remove] = isEmitter ? (["on", "off"] as const) : (["addEventListener", "removeEventListener"] as const);
  return (name, onEvent, onError) => {
    const call = (method: string): void => {
      methods[method]?.(name, onEvent);
      if (isEmitter && name !== "error") methods[method]?.("error", onError);
    };
    call(add);
    return () => call(remove);
  };
}

function subscribe(listen: Listen, name: Name, limit: number): AsyncReader {
  const channel = new Channel();
  const fail = (error: unknown): void => {
    unsubscribe();
    channel.end({ error });
  };
  const onEvent = (event: unknown): void => {
    if (channel.isWanted || channel.unread < limit) channel.push(event);
    else
      fail(new RangeError(`events: more than ${limit} ${brief(name)} events are unread; read faster or raise limit`));
  };
  const unsubscribe = listen(name, onEvent, fail);
  return { next: () => channel.next(), [INTERRUPT]: unsubscribe };
}
