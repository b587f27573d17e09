import { braced, COUNTED, INDEXED, lines, PULLED } from "@blockwise/enumerator/internal";
import type { Maker } from "../find/chains.ts";
import type { Pass } from "../find/passes.ts";
import type { Guard } from "../find/stages.ts";
import { loopText, withoutTrailing } from "./loop.ts";
import type { Module } from "./module.ts";
import { Scope } from "./values.ts";

/**
 * Writes the function for one pass of a chain. The first pass has a `maker`, and takes whatever stands for that;
 * a later one takes the array that the one before it made. Any of them may be given a collection of the library's.
 */
export class PassPrinter {
  private readonly scope: Scope;
  private readonly runtime: string;

  constructor(
    private readonly module: Module,
    private readonly pass: Pass,
    private readonly maker: Maker | undefined,
    private readonly stops: boolean,
  ) {
    this.scope = new Scope(module, pass);
    this.runtime = module.runtime;
  }

  /** Declares the function, and returns its name. */
  declare(): string {
    const { module, pass, maker, runtime } = this;
    const { parameters } = this.scope;
    const name = module.freshName(nameFor(pass));
    const isCounted = maker === "range" || maker === "times";
    const isOther = isCounted ? `!(values instanceof ${runtime}.Span)` : "!Array.isArray(values)";
    const otherName = maker && maker !== "times" ? module.freshName(`${name}ByIterator`) : undefined;
    const otherwise = otherName
      ? `${otherName}(${parameters})`
      : this.byLibrary(maker ? "values" : `${runtime}.unboxed(values)`);
    const fast = lines(
      `if (${isOther}) return ${otherwise};`,
      this.guardsText(),
      this.fastText(isCounted ? COUNTED : INDEXED),
    );
    module.declare(braced(`function ${name}(${parameters})`, fast));
    if (!otherName) return name;
    module.declare(
      braced(
        `function ${otherName}(${parameters})`,
        `if (!(values instanceof ${runtime}.Reading)) return ${this.byLibrary("values")};`,
        this.guardsText(),
        pass.isFused ? this.stepwiseText() : this.loopText(PULLED),
      ),
    );
    return name;
  }

  private fastText(layout: number): string {
    const { stages, isFused } = this.pass;
    const loop = this.loopText(layout);
    if (isFused) return `${braced("try", loop)} ${braced("catch", this.stepwiseText())}`;
    const [stage] = stages;
    if (layout !== INDEXED || stages.length > 1 || !stage?.op.whole) return loop;
    const whole = `${this.runtime}.${stage.name}.whole(${withoutTrailing(["values", this.scope.textOf(stage.arg)])})`;
    return lines(`if (values.constructor === Array) return ${whole};`, loop);
  }

  private loopText(layout: number): string {
    const outcome = (returned: string): string => {
      if (this.pass.outcome === undefined) return "undefined";
      if (this.pass.outcome === "receiver") return this.revived();
      return layout === PULLED ? `values.outcome(${returned})` : layout === COUNTED ? "values.length" : "values";
    };
    return loopText(this.module, this.scope, { layout, stops: this.stops, outcome });
  }

  private stepwiseText(): string {
    const stages = this.pass.stages.map(({ name, block, arg }) => {
      const parts = [`${this.runtime}.${name}`, block ? this.scope.textOf(block) : "undefined", this.scope.textOf(arg)];
      return `[${withoutTrailing(parts)}]`;
    });
    return `return ${this.runtime}.stepwise(values, ${stages.join(", ")});`;
  }

  private guardsText(): string {
    const { guards } = this.pass;
    if (guards.length === 0) return "";
    const { runtime, scope } = this;
    const bindings = guards.map((guard) => {
      if (guard.kind !== "bind") return "";
      const { call, on, stages } = guard;
      const expected = stages.map(({ name, block }) => `[${runtime}.${name}${block ? ", true" : ""}]`).join(", ");
      const args = `${this.module.library}.${on}, "${call.name}", [${scope.argumentsOf(call)}], ${expected}`;
      return `const ${scope.nameOf(call)} = ${runtime}.bind(${args});`;
    });
    const failure = (guard: Guard): string => {
      if (guard.kind === "bind") return `!${scope.nameOf(guard.call)}`;
      return `!${guard.kind === "array" ? "Array.isArray" : `${runtime}.isBlock`}(${scope.nameOf(guard.argument)})`;
    };
    return lines(bindings, `if (${guards.map(failure).join(" || ")}) return ${this.byLibrary(this.revived())};`);
  }

  /** The collection that `values` stands for. */
  private revived(): string {
    const { library } = this.module;
    return this.maker ? `${this.runtime}.revive(values, ${library}.${this.maker})` : `new ${library}.List(values)`;
  }

  /** The pass's calls as the user wrote them. */
  private byLibrary(receiver: string): string {
    const { calls, guards, result } = this.pass;
    const text = calls.reduce((before, call, at) => {
      const args = this.scope.argumentsOf(call);
      const isStopped = this.stops && at === calls.length - 1;
      return isStopped
        ? `${this.runtime}.until(${before}, "${call.name}", ${args})`
        : `${before}.${call.name}(${args})`;
    }, receiver);
    // Unless this pass or one before it guessed wrong, the library gives a List or a Hash here.
    return result !== "value" && (guards.length > 0 || !this.maker) ? `${this.runtime}.boxed(${text})` : text;
  }
}

/** As in `loopSelectMapSum`. */
function nameFor({ calls }: Pass): string {
  return `loop${calls
    .slice(0, 4)
    .map(({ name }) => name.charAt(0).toUpperCase() + name.slice(1))
    .join("")}`;
}
