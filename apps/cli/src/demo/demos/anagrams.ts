import { from, Hash } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "Hashes with array keys and default blocks",
  examples: [
    {
      problem: "Group words that have the same letters. The key is an array.",
      ruby: `
        words = %w[stop tea pots eat sky tops]
        words.group_by { |word| word.chars.sort }.values
      `,
      typescript() {
        const words = from(["stop", "tea", "pots", "eat", "sky", "tops"]);
        return [...words.groupBy((word) => [...word].sort()).values()];
      },
    },
    {
      problem: `Index words by their length, in a Hash that makes each list on
        demand.`,
      ruby: `
        by_length = Hash.new { |hash, length| hash[length] = [] }
        %w[stop tea pots eat].each_with_object(by_length) do |word, index|
          index[word.size] << word
        end
      `,
      typescript() {
        const byLength = Hash.withDefault<number, string[]>(() => []);
        const words = from(["stop", "tea", "pots", "eat"]);
        return words.eachWithObject(byLength, (word, index) => {
          index.get(word.length).push(word);
        });
      },
    },
    {
      problem: "Give each word its place in the alphabet's order, counting from 1.",
      ruby: `
        %w[tops pots stop].sort.each.with_index(1).to_h
      `,
      typescript() {
        return from(["tops", "pots", "stop"]).sort().each().withIndex(1).toHash();
      },
    },
  ],
} satisfies Demo;
