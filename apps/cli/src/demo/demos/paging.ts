import { range } from "@blockwise/enumerator";
import { asyncEnumerator } from "@blockwise/enumerator/async";
import type { Demo } from "../demo.ts";

export default {
  summary: "An async enumerator that fetches only the pages that are read",
  examples: [
    {
      problem: `A service gives its records three to a page, with no last page in
        sight. Find four even ones, and fetch no page too many.`,
      ruby: `
        fetched = []
        fetch_page = lambda do |page|
          fetched << page
          [*page * 3 - 2..page * 3]
        end
        records = Enumerator.new do |y|
          (1..).each { |page| fetch_page.(page).each { |id| y.yield id } }
        end
        { evens: records.lazy.select(&:even?).first(4), fetched: }
      `,
      async typescript() {
        const fetched: number[] = [];
        const fetchPage = async (page: number) => {
          fetched.push(page);
          return [...range(page * 3 - 2, page * 3)];
        };
        const records = asyncEnumerator<number>(async (y) => {
          for (const page of range(1)) {
            for (const id of await fetchPage(page)) await y.yield(id);
          }
        });
        const evens = await records.select((id) => id % 2 === 0).first(4);
        return { evens, fetched };
      },
    },
  ],
} satisfies Demo;
