import type { CallExpression, Node } from "oxc-parser";
import type { Iteration } from "../find/iteration.ts";
import { isThis, type Producer, usesOwn } from "../find/producers.ts";
import { type AnyFunction, contains, isFunction } from "../parse/nodes.ts";
import { BREAK, Edits, type Span } from "./edits.ts";
import type { Module } from "./module.ts";

/** Puts a generator twin beside each producer. `producers` come innermost first, so that a twin can hold twins. */
export function printProducers(module: Module, producers: readonly Producer[]): void {
  const attached: [Producer, Edits][] = [];
  for (const producer of producers) {
    const { body, method } = producer;
    const twin = new TwinPrinter(module, producer).print();
    for (let at = attached.length - 1; (attached[at]?.[0].body.start ?? Infinity) < body.end; at--) {
      twin.all.push(...(attached[at] as [Producer, Edits])[1].all);
    }
    const edits = new Edits(module.tree.code);
    const copy = { start: body.start, end: body.end, edits: twin.all };
    const pausable = `${module.runtime}.pausable(`;
    if (method)
      edits.append(method, `\n${indentOf(module, method)}static { ${pausable}this.prototype.each, `, copy, "); }");
    else {
      edits.rewrite(body, pausable, body);
      edits.append(body, ", ", copy, ")");
    }
    module.edits.all.push(...edits.all);
    attached.push([producer, edits]);
  }
}

function indentOf({ tree }: Module, node: Node): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = node.start - tree.lines.locate(node.start)[1];
  return blanks.exec(tree.code)?.[0] ?? "";
}

class TwinPrinter {
  private readonly edits: Edits;
  private readonly runtime: string;

  constructor(
    private readonly module: Module,
    private readonly producer: Producer,
  ) {
    this.edits = new Edits(module.tree.code);
    this.runtime = module.runtime;
  }

  print(): Edits {
    const { body, yields, forwards, blocks } = this.producer;
    const spliced = new Set(
      [...blocks].filter(([block, iteration]) => this.canSplice(block, iteration)).map(([, { call }]) => call),
    );
    const isSpliced = spliced.has(body.body as CallExpression);
    this.printGenerator(body, isSpliced);
    for (const call of yields) this.printYield(call, call.arguments.length > 0 ? "yield " : "yield", ...call.arguments);
    for (const forward of forwards) this.printIteration(forward);
    for (const [block, iteration] of blocks) {
      if (spliced.has(iteration.call)) this.splice(block, iteration);
      else {
        this.printGenerator(block, spliced.has(block.body as CallExpression));
        this.printIteration(iteration, iteration.call.arguments.at(-1));
      }
    }
    return this.edits;
  }

  /** An arrow function's `this` is kept by binding it, but only once the producer runs: before, it may not exist. */
  private printGenerator(block: AnyFunction, isBodyStatement: boolean): void {
    const { params } = block;
    const body = block.body as Node;
    const parameters =
      params.length > 0 ? [{ start: (params[0] as Node).start, end: (params.at(-1) as Node).end }] : [];
    const [open, close] =
      body.type === "BlockStatement" ? ["", ""] : [isBodyStatement ? "{ " : `${BREAK}{ return `, " }"];
    const bindsThis = block.type === "ArrowFunctionExpression" && usesOwn(block, isThis);
    const isProducer = block === this.producer.body;
    const name = bindsThis && isProducer ? this.module.freshName("yielder") : undefined;
    const [before, after] = name ? [`(${name}) => `, `.call(this, ${name})`] : ["", bindsThis ? ".bind(this)" : ""];
    this.edits.rewrite(block, `${before}function* (`, ...parameters, `) ${open}`, body, close + after);
  }

  /** `yield` binds loosely, and a line that began with a bracket would continue the one before. */
  private printYield(call: Node, ...parts: (string | Span)[]): void {
    const { tree } = this.module;
    const node = tree.parentOf(call).type === "ChainExpression" ? tree.parentOf(call) : call;
    const parent = tree.parentOf(node);
    const isAlone = parent.type === "ExpressionStatement" || (isFunction(parent) && parent.body === node);
    const hasBreak = tree.code
      .slice(call.start, (parts.find((part) => typeof part !== "string") ?? call).start)
      .includes("\n");
    const opening = isAlone && !hasBreak ? "" : `${beginsStatement(node, this.module) ? "0, " : ""}(${BREAK}`;
    this.edits.rewrite(call, opening, ...parts, opening && ")");
  }

  private printIteration(iteration: Iteration, block?: Node): void {
    const { form, call } = iteration;
    const body = block ? [", ", block, ")"] : [")"];
    const first = call.arguments[0] as Node;
    const visit = `yield* ${this.runtime}.${form === "method" && iteration.isOptional ? "visitIfAny" : "visit"}(${this.producer.yielder}, `;
    if (form === "method") this.printYield(call, visit, iteration.receiver, `, "${iteration.name}"`, ...body);
    else if (form === "times") this.printYield(call, visit, call.callee, "(", first, '), "each"', ...body);
    else this.printYield(call, `yield* ${this.runtime}.repeat(`, form === "loop" ? "undefined" : first, ...body);
  }

  /** A generator for each turn would take longer than all the rest of `next`, so the plainest loops become statements. */
  private canSplice(block: AnyFunction, { form, call }: Iteration): boolean {
    const { tree } = this.module;
    const parent = tree.parentOf(call);
    const [parameter, ...more] = block.params;
    // `loop` looks at what its block returns.
    const returnsNothing =
      block.body?.type === "BlockStatement" || this.producer.yields.includes(block.body as CallExpression);
    const fits =
      form === "loop"
        ? !parameter && returnsNothing
        : form === "times" &&
          more.length === 0 &&
          (!parameter || (parameter.type === "Identifier" && !parameter.optional));
    const isStatement = parent.type === "ExpressionStatement" || parent === this.producer.body;
    const needsFunction = (node: Node): boolean =>
      /^(Return|Labeled)Statement$/.test(node.type) || (node.type === "VariableDeclaration" && node.kind === "var");
    return (
      fits &&
      isStatement &&
      block.type === "ArrowFunctionExpression" &&
      call.arguments.at(-1) === block &&
      !contains(block, needsFunction, isFunction)
    );
  }

  private splice(block: AnyFunction, { form, call }: Iteration): void {
    const { tree } = this.module;
    const parent = tree.parentOf(call);
    const isResult = parent === this.producer.body;
    const body = block.body as Node;
    const turn = body.type === "BlockStatement" ? [body] : ["{ ", body, "; }"];
    const parts: (string | Span)[] = [];
    if (form === "loop") {
      const stopped = `${isResult ? "return " : ""}${this.runtime}.stopped(thrown);`;
      parts.push("try { for (;;) ", ...turn, ` } catch (thrown) { ${stopped} }`);
    } else {
      const [count, at] = [this.module.freshName("count"), this.module.freshName("at")];
      const [parameter] = block.params;
      parts.push(
        `{ const ${count} = ${this.runtime}.requireTimes(`,
        call.arguments[0] as Node,
        `); for (let ${at} = 0; ${at} < ${count}; ${at}++) `,
      );
      parts.push(
        ...(parameter ? ["{ let ", parameter, ` = ${at}; `, ...turn, " }"] : turn),
        isResult ? ` return ${count}; }` : " }",
      );
    }
    this.edits.rewrite(isResult ? call : parent, ...parts);
  }
}

function beginsStatement(node: Node, { tree }: Module): boolean {
  let outer = node;
  while (outer.start === node.start && outer !== tree.program && outer.type !== "ExpressionStatement")
    outer = tree.parentOf(outer);
  return outer.type === "ExpressionStatement" && outer.start === node.start;
}
