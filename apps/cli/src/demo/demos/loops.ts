import { breakable, loopWhile, redoable } from "@blockwise/control";
import { from } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "A loop made of lambdas, labelled break and next, and redo",
  examples: [
    {
      problem: `Build a while loop out of two lambdas, and follow the Collatz path
        from 6 with it.`,
      ruby: `
        loop_while = ->(condition, body) { body.() while condition.() }
        n = 6
        path = []
        loop_while.(-> { n > 1 }, -> { path << (n = n.even? ? n / 2 : 3 * n + 1) })
        path
      `,
      typescript() {
        let n = 6;
        const path: number[] = [];
        loopWhile(
          () => n > 1,
          () => {
            n = n % 2 === 0 ? n / 2 : 3 * n + 1;
            path.push(n);
          },
        );
        return path;
      },
    },
    {
      problem: `Read a grid. A negative number skips the rest of its row, and a zero
        ends the reading.`,
      ruby: `
        read = []
        catch(:grid) do
          [[1, -2, 3], [4, 5], [6, 0, 7], [8]].each do |row|
            catch(:row) do
              row.each do |n|
                throw :row if n < 0
                throw :grid if n == 0
                read << n
              end
            end
          end
        end
        read
      `,
      typescript() {
        const read: number[] = [];
        breakable((breakGrid) => {
          from([[1, -2, 3], [4, 5], [6, 0, 7], [8]]).each((row) => {
            breakable((nextRow) => {
              from(row).each((n) => {
                if (n < 0) nextRow();
                if (n === 0) breakGrid();
                read.push(n);
              });
            });
          });
        });
        return read;
      },
    },
    {
      problem: "Ask each question again until it gets an answer.",
      ruby: `
        replies = ["", "Ada", "", "", "Oslo"].each
        %w[name city].map do |question|
          reply = replies.next
          redo if reply.empty?
          "#{question}: #{reply}"
        end
      `,
      typescript() {
        const replies = from(["", "Ada", "", "", "Oslo"]);
        return from(["name", "city"]).map(
          redoable((redo, question) => {
            const reply = replies.next();
            if (reply === "") redo();
            return `${question}: ${reply}`;
          }),
        );
      },
    },
  ],
} satisfies Demo;
