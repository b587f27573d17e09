import { deleteIf } from "@blockwise/combinators";
import { breakable, catchTag, throwTag } from "@blockwise/control";
import { from } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "Leaving a fold, or nested loops, with a value",
  examples: [
    {
      problem: `Pay bills out of a budget. Give what is left, or stop at the first
        bill that cannot be paid.`,
      ruby: `
        bills = { rent: 60, food: 25, books: 30, tea: 2 }
        [120, 100].map do |budget|
          bills.inject(budget) do |left, (name, cost)|
            break "#{cost - left} short for #{name}" if cost > left
            left - cost
          end
        end
      `,
      typescript() {
        const bills = from({ rent: 60, food: 25, books: 30, tea: 2 });
        return [120, 100].map((budget) =>
          breakable((brk) =>
            bills.inject(budget, (left, [name, cost]) => {
              if (cost > left) brk(`${cost - left} short for ${name}`);
              return left - cost;
            }),
          ),
        );
      },
    },
    {
      problem: `Strike off each invoice that two of the payments add up to. A throw
        leaves both inner loops at the first match.`,
      ruby: `
        payments = [5, 20, 35]
        invoices = [25, 30, 55, 70]
        invoices.delete_if do |due|
          catch(:paid) do
            payments.each do |a|
              payments.each { |b| throw :paid, true if a < b && a + b == due }
            end
            false
          end
        end
      `,
      typescript() {
        const payments = from([5, 20, 35]);
        const invoices = [25, 30, 55, 70];
        return deleteIf(invoices, (due) =>
          catchTag("paid", () => {
            payments.each((a) => {
              payments.each((b) => a < b && a + b === due && throwTag("paid", true));
            });
            return false;
          }),
        );
      },
    },
  ],
} satisfies Demo;
