export type Callable = (...args: unknown[]) => unknown;

/** What runs in a function's place, given the receiver and the arguments. */
export type Interceptor = (receiver: unknown, args: unknown[]) => unknown;

/** A function that runs `intercept`, and has the name, length and members (a lambda's, say) of `original`. */
export function standIn(original: Callable, intercept: Interceptor): Callable {
  // A method, since a `function` has a `prototype` that could not be replaced.
  const { wrapper } = {
    wrapper(this: unknown, ...args: unknown[]): unknown {
      return intercept(this, args);
    },
  };
  const {
    arguments: _arguments,
    caller: _caller,
    ...members
  } = Object.getOwnPropertyDescriptors(original) as PropertyDescriptorMap;
  return Object.defineProperties(wrapper, members);
}
