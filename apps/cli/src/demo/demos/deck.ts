import {
  Enumerable, type Enumerator, enumFor, from, range,
} from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "A class with only each gains all of Enumerable",
  examples: [
    {
      problem: `Give a deck of cards an each method, and get the rest for nothing. A
        method of its own wins: this deck lists its cards from the bottom
        up.`,
      ruby: `
        class Deck
          include Enumerable
          def each
            %w[♠ ♥].each { |suit| %w[J Q K A].each { |rank| yield rank + suit } }
          end
          def to_a = super.reverse
        end
        deck = Deck.new
        hearts = []
        for card in deck do hearts << card if card.end_with?("♥") end
        { queens: deck.grep(/Q/), hearts:, listed: deck.to_a }
      `,
      typescript() {
        class Deck extends Enumerable<string> {
          each(block: (card: string) => void) {
            for (const suit of "♠♥") for (const rank of "JQKA") block(rank + suit);
          }
          override toArray() {
            return super.toArray().reverse();
          }
        }
        const deck = new Deck();
        const hearts: string[] = [];
        for (const card of deck) if (card.endsWith("♥")) hearts.push(card);
        return { queens: deck.grep(/Q/), hearts, listed: deck.toArray() };
      },
    },
    {
      problem: `Deal hands of a given size to a block or, with no block, return an
        Enumerator of them.`,
      ruby: `
        class Dealer
          def deal(size, &block)
            return enum_for(:deal, size) unless block
            (1..6).each_slice(size, &block)
          end
        end
        dealer = Dealer.new
        pairs = []
        dealer.deal(2) { |hand| pairs << hand }
        { pairs:, totals: dealer.deal(3).map(&:sum) }
      `,
      typescript() {
        class Dealer {
          deal(size: number): Enumerator<number[]>;
          deal(size: number, block: (hand: number[]) => void): void;
          deal(size: number, block?: (hand: number[]) => void): unknown {
            if (!block) return enumFor(this, "deal", size);
            return range(1, 6).eachSlice(size, block);
          }
        }
        const dealer = new Dealer();
        const pairs: number[][] = [];
        dealer.deal(2, (hand) => pairs.push(hand));
        return { pairs, totals: dealer.deal(3).map((hand) => from(hand).sum()) };
      },
    },
  ],
} satisfies Demo;
