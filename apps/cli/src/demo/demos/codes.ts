import { product } from "@blockwise/combinators";
import { range } from "@blockwise/enumerator";
import { sym } from "@blockwise/proc";
import type { Demo } from "../demo.ts";

export default {
  summary: "Every three-character code, in two ways",
  examples: [
    {
      problem: "List every code of three letters or digits, as a product.",
      ruby: `
        signs = [*"a".."z", *"0".."9"]
        codes = Enumerator.product(signs, signs, signs).lazy.map(&:join)
        { size: codes.size, first: codes.first(2), later: codes.drop(35).first(2) }
      `,
      typescript() {
        const signs = [...range("a", "z"), ...range("0", "9")];
        const codes = product(signs, signs, signs).lazy().map(sym("join", ""));
        const { size } = codes;
        return { size, first: codes.first(2), later: codes.drop(35).first(2) };
      },
    },
    {
      problem: "For letters alone, a range of strings is enough.",
      ruby: `
        codes = "aaa".."zzz"
        { count: codes.count, later: codes.lazy.drop(25).first(2) }
      `,
      typescript() {
        const codes = range("aaa", "zzz");
        return { count: codes.count(), later: codes.lazy().drop(25).first(2) };
      },
    },
  ],
} satisfies Demo;
