import { Leaving, until as untilByJump } from "@blockwise/control/compiled";
import type { Block } from "../engine/operator.ts";
import type { Origin } from "../engine/plan.ts";
import { settings } from "../engine/settings.ts";
import { type Host, ourMethods } from "../operators/protocol.ts";
import { planOfHost } from "../sources/protocol.ts";

/** Control's `until`, which needs no jump to leave a List or an Enumerator over an array. */
export function until(receiver: Partial<Host>, name: string, block: Block, isAwaited?: boolean): unknown {
  const values = receiver.blockwiseValues;
  const isOurs = ourMethods.has((receiver as Record<string, unknown>)[name]);
  if (!Array.isArray(values) || !isOurs || settings.watch) return untilByJump(receiver, name, block, isAwaited);
  for (let at = 0; at < values.length; at++) {
    const reply = name === "eachWithIndex" ? block(values[at], at) : block(values[at]);
    if (reply instanceof Leaving) return reply;
  }
  return (planOfHost(receiver) as Origin).receiver;
}
