import { requireFunction } from "@blockwise/values/internal";
import { type AnyExit, withExit } from "../frames/exit.ts";
import type { Exit, Nothing, Outcome } from "./types.ts";

/** TypeScript infers all type arguments or none, so the last three signatures serve calls that state only `T`. */
interface Escape {
  <T = unknown, R = T>(body: (exit: Exit<T>) => R): Outcome<R, T>;
  <T>(body: (exit: Exit<T>) => PromiseLike<T>): Promise<T>;
  <T>(body: (exit: Exit<T>) => T | Nothing): T | undefined;
  <T>(body: (exit: Exit<T>) => PromiseLike<T | Nothing>): Promise<T | undefined>;
}

type Body = (exit: AnyExit) => unknown;

/**
 * Runs `body` with a function that leaves it at once, from any depth, with a value.
 * @ruby break
 * @example
 * breakable((brk) => [1, 2, 3].forEach((n) => n === 2 && brk(n * 10))); // => 20
 */
export const breakable = ((body: Body) => withExit("break", requireFunction("breakable", body))) as Escape;

/**
 * Runs `body` as a method's body, with a function that returns from it as `return` in a Ruby block does.
 * @ruby return
 * @example
 * returnable((ret) => { [1, 2, 3].forEach((n) => n > 2 && ret(n)); return 0; }); // => 3
 */
export const returnable = ((body: Body) => withExit("return", requireFunction("returnable", body))) as Escape;
