import { Enumerable } from "@blockwise/enumerator";
import { visit } from "./sources.ts";

export class Deck extends Enumerable<number> {
  constructor(private readonly cards: number[]) {
    super();
  }

  each(block: (card: number) => unknown): void {
    visit(this.cards, block);
  }
}
