import { loop } from "@blockwise/control";
import { enumerator, from, range, times } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "Sequences from a yielder, read one value at a time",
  examples: [
    {
      problem: "Make the endless triangular numbers, and take the first six.",
      ruby: `
        triangular = Enumerator.new do |y|
          total = 0
          (1..).each { |n| y.yield(total += n) }
        end
        triangular.first(6)
      `,
      typescript() {
        const triangular = enumerator<number>((y) => {
          let total = 0;
          range(1).each((n) => {
            total += n;
            y.yield(total);
          });
        });
        return triangular.first(6);
      },
    },
    {
      problem: `A ticket machine hands out its roll. Take one ticket, look at the
        next, wind the roll back, and then empty it: StopIteration ends the
        loop.`,
      ruby: `
        machine = Enumerator.new do |y|
          (1..3).each { |n| y.yield "A#{n}" }
          "sold out"
        end
        first, upcoming = machine.next, machine.peek
        machine.rewind
        served = []
        sign = loop { served << machine.next }
        { first:, upcoming:, served:, sign: }
      `,
      typescript() {
        const machine = enumerator<string>((y) => {
          range(1, 3).each((n) => y.yield(`A${n}`));
          return "sold out";
        });
        const [first, upcoming] = [machine.next(), machine.peek()];
        machine.rewind();
        const served: string[] = [];
        const sign = loop(() => served.push(machine.next()));
        return { first, upcoming, served, sign };
      },
    },
    {
      problem: `An endless machine prints a ticket only when a customer asks. A plain
        callback pauses like this when it is built with @blockwise/compiler.`,
      ruby: `
        log = []
        machine = Enumerator.new do |y|
          n = 0
          loop do
            log << "print #{n += 1}"
            y.yield n
          end
        end
        2.times { log << "serve #{machine.next}" }
        log
      `,
      typescript() {
        const log: string[] = [];
        const machine = enumerator<number>((y) => {
          let n = 0;
          loop(() => {
            log.push(`print ${++n}`);
            y.yield(n);
          });
        });
        times(2).each(() => log.push(`serve ${machine.next()}`));
        return log;
      },
    },
    {
      problem: `Bake a loaf only when a customer asks. A generator function pauses
        with no build step.`,
      ruby: `
        log = []
        oven = Enumerator.new do |y|
          %w[rye spelt wheat].each do |loaf|
            log << "bake #{loaf}"
            y.yield loaf
          end
        end
        2.times { log << "sell #{oven.next}" }
        log
      `,
      typescript() {
        const log: string[] = [];
        const oven = from(function* () {
          for (const loaf of ["rye", "spelt", "wheat"]) {
            log.push(`bake ${loaf}`);
            yield loaf;
          }
        });
        times(2).each(() => log.push(`sell ${oven.next()}`));
        return log;
      },
    },
  ],
} satisfies Demo;
