import type { Plan } from "../../engine/plan.ts";
import { originsOf } from "../sources/origin.ts";

type Listener = (reason: unknown) => void;

/** The runs that heed one signal. They share an event listener, since Node warns of a leak at the eleventh. */
interface Audience {
  readonly listeners: Set<Listener>;
  /** Aborts with the signal, even if an earlier listener there stops the event. */
  readonly follower: AbortSignal | undefined;
  readonly tell: () => void;
}

const audiences = new WeakMap<AbortSignal, Audience>();

export function signalsOf(plan: Plan): AbortSignal[] {
  return originsOf(plan).flatMap(({ signal }) => signal ?? []);
}

export function listen(signal: AbortSignal, listener: Listener): void {
  const audience = audiences.get(signal) ?? { listeners: new Set(), follower: follow(signal), tell: teller(signal) };
  audiences.set(signal, audience);
  if (audience.listeners.size === 0) {
    signal.addEventListener("abort", audience.tell);
    audience.follower?.addEventListener("abort", audience.tell);
  }
  audience.listeners.add(listener);
}

export function stopListening(signal: AbortSignal, listener: Listener): void {
  const audience = audiences.get(signal);
  if (!audience?.listeners.delete(listener) || audience.listeners.size > 0) return;
  signal.removeEventListener("abort", audience.tell);
  audience.follower?.removeEventListener("abort", audience.tell);
}

function follow(signal: AbortSignal): AbortSignal | undefined {
  try {
    return AbortSignal.any([signal]);
  } catch {
    // An older runtime, or a signal that is not the runtime's own.
    return undefined;
  }
}

/** Node keeps a follower alive while it has a listener, so that must not keep the signal and its runs alive. */
function teller(signal: AbortSignal): () => void {
  const weak = new WeakRef(signal);
  return () => {
    const aborted = weak.deref();
    if (aborted) for (const listener of audiences.get(aborted)?.listeners ?? []) listener(aborted.reason);
  };
}
