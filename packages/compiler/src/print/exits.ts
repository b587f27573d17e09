import type { CallExpression, ExpressionStatement, Node } from "oxc-parser";
import type { Frame } from "../find/exits.ts";
import { unwrapped } from "../parse/nodes.ts";
import type { Span } from "./edits.ts";
import type { Module } from "./module.ts";

/**
 * Has each exit return a Leaving, and whatever lies between it and its frame hand that on. `chains` are the calls that
 * end a compiled chain; their loops stop for a Leaving by themselves.
 */
export function printExits(module: Module, frames: readonly Frame[], chains: ReadonlySet<Node>): void {
  const { edits, runtime } = module;
  const isCatch = ({ form }: Frame): boolean => form === "catchTag";
  const own = frames.filter((frame) => !isCatch(frame));
  for (const [number, frame] of own.toReversed().entries()) printFrame(module, frame, number + 1);
  printThrows(module, frames.filter(isCatch));

  const exits = new Set<Node>(frames.flatMap((frame) => frame.exits));
  const statements = new Set(frames.flatMap((frame) => [...frame.statements]));
  const left = statements.size > 0 ? module.freshName("left") : "";
  for (const statement of statements) printStatement(module, statement, exits, left);

  const awaited = new Set(frames.flatMap((frame) => [...frame.awaited]));
  const crossed = new Map(frames.flatMap((frame) => [...frame.crossed]));
  for (const [call, iteration] of crossed) {
    if (chains.has(call) || iteration.form !== "method") continue;
    const end = awaited.has(call) ? ", true)" : ")";
    edits.rewrite(
      call,
      `${runtime}.until(`,
      iteration.receiver,
      `, "${iteration.name}", `,
      call.arguments[0] as Node,
      end,
    );
  }
}

function printFrame({ edits, runtime }: Module, { form, call, exits }: Frame, number: number): void {
  if (form === "loop" || form === "loopWhile") {
    edits.rewrite(call, `${runtime}.${form === "loop" ? "turns" : "turnsWhile"}(${number}`, ...argumentsOf(call), ")");
  } else edits.rewrite(call, `${runtime}.landed(${number}, (`, call.arguments[0] as Node, ")())");
  for (const exit of exits) edits.rewrite(exit, `new ${runtime}.Leaving(${number}`, ...argumentsOf(exit), ")");
}

function printThrows(module: Module, throws: readonly Frame[]): void {
  if (throws.length === 0) return;
  const { edits, runtime } = module;
  // One name serves all: a throw belongs to the innermost.
  const frame = module.freshName("frame");
  for (const body of new Set(throws.map(({ call }) => call.arguments.at(-1) as Node))) {
    edits.rewrite(body, `${runtime}.catching((${frame}) => `, body, ")");
  }
  for (const exit of throws.flatMap(({ exits }) => exits)) {
    edits.rewrite(exit, `${runtime}.throwing(${frame}`, ...argumentsOf(exit), ")");
  }
}

function argumentsOf(call: CallExpression): (string | Span)[] {
  return call.arguments.flatMap((argument) => [", ", argument]);
}

function printStatement(
  { edits, runtime }: Module,
  statement: ExpressionStatement,
  exits: ReadonlySet<Node>,
  left: string,
): void {
  const { expression } = statement;
  if (exits.has(unwrapped(expression))) edits.rewrite(statement, "return ", expression, ";");
  else {
    const [open, close] = expression.type === "SequenceExpression" ? "()" : ["", ""];
    const check = `if (${left} instanceof ${runtime}.Leaving) return ${left};`;
    edits.rewrite(statement, `{ const ${left} = ${open}`, expression, `${close}; ${check} }`);
  }
}
