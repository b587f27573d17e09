import { Enumerable } from "@blockwise/enumerator";

export class Tree extends Enumerable<number> {
  left?: Tree;
  right?: Tree;
  value = 0;

  each(block: (value: number) => unknown): void {
    this.left?.each(block);
    block(this.value);
    this.right?.each(block);
  }
}
