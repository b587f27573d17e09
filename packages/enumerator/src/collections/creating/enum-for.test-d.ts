import { enumFor } from "@blockwise/enumerator";
import { expectTypeOf, test } from "vitest";

test("enumFor works on this, among other members", () => {
  class Path {
    private readonly steps = ["up"];
    readonly length = 1;
    walk(from: number, block?: (step: string) => void): void {
      if (block) this.steps.slice(from).forEach(block);
      else expectTypeOf(enumFor(this, "walk", from).next()).toEqualTypeOf<string>();
    }
  }
  expectTypeOf(enumFor(new Path(), "walk", 0).next()).toEqualTypeOf<string>();
  // @ts-expect-error not a method
  enumFor(new Path(), "length");
});
