import { range } from "@blockwise/enumerator";

export const matches = (test: (n: number) => boolean, count: number) => range(1).lazy().select(test).first(count);
