import { Hash, List } from "@blockwise/enumerator";
import { collectArray } from "@blockwise/enumerator/compiled";
import { type Host, outcomeOf } from "@blockwise/enumerator/internal";
import { Ending, type Receiver, recorderFor, SOURCE } from "./recorder.ts";
import { LeftAlone } from "./site.ts";
import { type Call, type Guard, learn, type Stage } from "./stages.ts";

/** The calls of a chain that one loop serves. */
export interface Pass {
  readonly input: Receiver;
  readonly calls: readonly Call[];
  readonly stages: readonly Stage[];
  readonly guards: readonly Guard[];
  /** Its last stage sends values on, into an array. */
  readonly collects: boolean;
  readonly result: "list" | "hash" | "value";
  /** What a method such as `each` returns: what `from` was given, or the collection that the pass was called on. */
  readonly outcome: "source" | "receiver" | undefined;
  /** Its stages are eager ones, which by rights run one after the other. */
  readonly isFused: boolean;
}

/** Printed text grows with the square of a loop's stages. */
const MOST_STAGES = 32;

/** The loops for as many of the calls as can have one; raises `LeftAlone` if none can. */
export function passesOf(input: Receiver, calls: readonly Call[], isResultUsed: boolean): Pass[] {
  const passes: Pass[] = [];
  for (let rest = calls; rest.length > 0; ) {
    let pass: Pass;
    try {
      pass = firstPass(input, rest, isResultUsed);
    } catch (thrown) {
      if (passes.length > 0 && thrown instanceof LeftAlone) break;
      throw thrown;
    }
    const previous = passes.at(-1);
    const both = previous && (copyless(previous, pass) ?? fused(previous, pass));
    passes.splice(both ? -1 : passes.length, 1, both ?? pass);
    if (pass.result === "value") break;
    input = pass.result;
    rest = rest.slice(pass.calls.length);
  }
  return passes;
}

/** The calls up to the first that runs the chain. */
function firstPass(input: Receiver, calls: readonly Call[], isResultUsed: boolean): Pass {
  const receiver = recorderFor(input);
  const [stages, guards]: [Stage[], Guard[]] = [[], []];
  let host = receiver;
  for (const [at, call] of calls.entries()) {
    // A guard is checked once all of the pass's arguments are known, and by then an error would come too late.
    if (guards.length > 0 && !call.args.every((argument) => argument.isInert)) {
      throw new LeftAlone(`an argument of ${call.name} has effects; work it out before the chain`);
    }
    const learnt = learn(host, call);
    stages.push(...learnt.stages);
    guards.push(...learnt.guards);
    if (stages.length > MOST_STAGES) throw new LeftAlone(`it has more than ${MOST_STAGES} lazy steps; split it`);
    if (input === "hash" && guards.length > 0) throw new LeftAlone(`the arguments of ${call.name} must be written out`);
    if (!(learnt.result instanceof Ending)) host = learnt.result;
    else {
      const ends = endOf(learnt.result, receiver, isResultUsed || at < calls.length - 1);
      if (input === "hash" && ends.outcome) throw new LeftAlone(`${call.name} returns its Hash`);
      if (call.isCrossed && !canStop(stages.at(-1) as Stage, call)) {
        throw new LeftAlone("an exit leaves the block of a method that was called without one; give the block to that");
      }
      return { input, calls: calls.slice(0, at + 1), stages, guards, isFused: false, ...ends };
    }
  }
  throw new LeftAlone("it ends in an enumerator, which runs elsewhere; write it out as far as its result");
}

/** Only the last stage's loop can stop for a Leaving, and only if it has no other use for its block's reply. */
function canStop({ op, given }: Stage, { args }: Call): boolean {
  return given === args[0] && op.echoes === true && op.finish !== undefined && !op.keep && !op.done;
}

/** Finds what the last step gives by finishing it with no values. */
function endOf(
  { step, collects }: Ending,
  receiver: Host,
  isUsed: boolean,
): Pick<Pass, "collects" | "result" | "outcome"> {
  const value = { collects, result: "value", outcome: undefined } as const;
  if (collects) return { ...value, result: "list" };
  const { op, arg } = step;
  const OUTCOME = {};
  const result = op.finish?.(op.start?.(arg), arg, OUTCOME);
  if (result !== OUTCOME)
    return { ...value, result: result instanceof List ? "list" : result instanceof Hash ? "hash" : "value" };
  const outcome = isUsed ? outcomeOf(step, undefined) : undefined;
  if (outcome === undefined) return value;
  if (outcome === SOURCE || outcome === receiver)
    return { ...value, outcome: outcome === SOURCE ? "source" : "receiver" };
  throw new LeftAlone(`${op.name} returns part of the chain here; make it a statement`);
}

/** A List that is only turned into an array need not be copied. */
function copyless(previous: Pass, { calls, stages }: Pass): Pass | undefined {
  if (previous.result !== "list" || stages.length > 1 || stages[0]?.op !== collectArray) return undefined;
  if (calls.some(({ args }) => args.length > 0)) return undefined;
  return { ...previous, calls: [...previous.calls, ...calls], result: "value" };
}

/** Two eager passes as one, if nobody could tell. */
function fused(previous: Pass, next: Pass): Pass | undefined {
  const stages = [...previous.stages, ...next.stages];
  const isEachEager = (previous.isFused || previous.stages.length === 1) && next.stages.length === 1;
  if (!previous.collects || !isEachEager || stages.length > MOST_STAGES || !stages.every(isUnnoticed)) return undefined;
  const { op, arg } = next.stages[0] as Stage;
  // To stop early would skip calls of the earlier blocks, and a bound `arg` may be the user's to be filled in.
  if (op.done || op.echoes || (op.finish && arg.kind === "bound")) return undefined;
  const [calls, guards] = [previous.calls.concat(next.calls), previous.guards.concat(next.guards)];
  // The source is copied before any argument is evaluated, and all of them are before the first stage runs.
  if (!calls.every(({ args }) => args.every((argument) => argument.isInert))) return undefined;
  return { ...next, input: previous.input, calls, stages, guards, isFused: true };
}

function isUnnoticed({ op, block, given, firstIndex }: Stage): boolean {
  const isSimple = !op.spreads && !op.flush && !op.close && !op.whole && firstIndex === undefined;
  return isSimple && (!block || given?.isPure === true);
}
