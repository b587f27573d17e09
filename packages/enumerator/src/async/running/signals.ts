import type { Plan } from "../../engine/plan.ts";
import { originsOf } from "../sources/origin.ts";

type Listener = (reason: unknown) => void;

// Runs share one event listener per signal, since Node warns of a leak at the eleventh.
const listening = new WeakMap<AbortSignal, Set<Listener>>();

function tellListeners(this: AbortSignal): void {
  for (const listener of listening.get(this) ?? []) listener(this.reason);
}

export function signalsOf(plan: Plan): AbortSignal[] {
  return originsOf(plan).flatMap(({ signal }) => signal ?? []);
}

export function listen(signal: AbortSignal, listener: Listener): void {
  const listeners = listening.get(signal) ?? new Set();
  if (listeners.size === 0) signal.addEventListener("abort", tellListeners);
  listening.set(signal, listeners.add(listener));
}

export function stopListening(signal: AbortSignal, listener: Listener): void {
  const listeners = listening.get(signal);
  if (listeners?.delete(listener) && listeners.size === 0) signal.removeEventListener("abort", tellListeners);
}
