import { permutation, pipe, product } from "@blockwise/combinators";

const piped = pipe(2, (n) => n * n, String);
// @ts-expect-error the last function gives a string
piped satisfies number;

export const result = [permutation([1, 2, 3]).size, piped, product(["a"], [1, 2]).map(([letter, n]) => letter + n)];
