import { mapDetect, nesting, walk } from "@blockwise/combinators";
import { catchTag, returnable, throwTag } from "@blockwise/control";
import { from } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "Returning out of nested blocks, and walking trees",
  examples: [
    {
      problem: "Find a book on any shelf, and return from the method at once.",
      ruby: `
        def locate(shelves, wanted)
          shelves.each do |shelf, books|
            books.each_with_index do |book, i|
              return "#{shelf} shelf, book #{i + 1}" if book == wanted
            end
          end
          "not here"
        end
        shelves = { top: %w[Emma Ulysses], low: %w[Dracula Beloved] }
        [locate(shelves, "Beloved"), locate(shelves, "Walden")]
      `,
      typescript() {
        const locate = (shelves: Record<string, string[]>, wanted: string) =>
          returnable<string>((ret) => {
            from(shelves).each(([shelf, books]) => {
              from(books).eachWithIndex((book, i) => {
                if (book === wanted) ret(`${shelf} shelf, book ${i + 1}`);
              });
            });
            return "not here";
          });
        const shelves = { top: ["Emma", "Ulysses"], low: ["Dracula", "Beloved"] };
        return [locate(shelves, "Beloved"), locate(shelves, "Walden")];
      },
    },
    {
      problem: "Give the first year that any note mentions, not the note itself.",
      ruby: String.raw`
        notes = ["no date", "printed in 1847", "bound in 1902"]
        notes.lazy.filter_map { |note| note[/\d{4}/] }.first
      `,
      typescript() {
        const notes = ["no date", "printed in 1847", "bound in 1902"];
        return mapDetect(notes, (note) => note.match(/\d{4}/)?.[0]);
      },
    },
    {
      problem: "Throw out of a recursion, and leave the count of its depth right.",
      ruby: `
        tree = { "src" => %w[app lib], "lib" => %w[util] }
        depth = 0
        visit = lambda do |name|
          throw :found, depth if name == "util"
          begin
            depth += 1
            tree[name]&.each(&visit)
          ensure
            depth -= 1
          end
        end
        { found: catch(:found) { visit.("src") }, afterwards: depth }
      `,
      typescript() {
        const tree: Record<string, string[]> = { src: ["app", "lib"], lib: ["util"] };
        const level = nesting();
        const visit = (name: string): void => {
          if (name === "util") throwTag("found", level.depth);
          level.within(() => tree[name]?.forEach(visit));
        };
        const found = catchTag("found", () => visit("src"));
        return { found, afterwards: level.depth };
      },
    },
    {
      problem: "Outline the same tree as an Enumerator.",
      ruby: `
        tree = { "src" => %w[app lib], "lib" => %w[util] }
        outline = Enumerator.new do |y|
          visit = lambda do |node, depth|
            y.yield node, depth
            tree[node]&.each { |child| visit.(child, depth + 1) }
          end
          visit.("src", 0)
        end
        outline.map { |node, depth| "-" * depth + node }
      `,
      typescript() {
        const tree: Record<string, string[]> = { src: ["app", "lib"], lib: ["util"] };
        const outline = walk("src", (name) => tree[name]);
        return outline.map(({ node, depth }) => "-".repeat(depth) + node);
      },
    },
  ],
} satisfies Demo;
