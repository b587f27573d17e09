import * as blockwise from "@blockwise/enumerator/compiled"; blockwise.expectVersion("VERSION"); import { Enumerable } from "@blockwise/enumerator";

export class Tree extends Enumerable<number> {
  left?: Tree;
  right?: Tree;
  value = 0;

  each(block: (value: number) => unknown): void {
    this.left?.each(block);
    block(this.value);
    this.right?.each(block);
  }
  static { blockwise.pausable(this.prototype.each, function* (block: (value: number) => unknown) {
    yield* blockwise.visitIfAny(block, this.left, "each");
    yield this.value;
    yield* blockwise.visitIfAny(block, this.right, "each");
  }); }
}
