import { badArgument } from "@blockwise/values/internal";

export interface SignalOption {
  /** Aborting closes the source, signals running work, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export function requireSignal(method: string, { signal }: SignalOption): AbortSignal | undefined {
  if (signal === undefined || typeof signal?.addEventListener === "function") return signal;
  throw badArgument(method, "an AbortSignal", signal);
}
