/** A promise with its own `resolve` and `reject`. */
export class Promised<T> {
  declare resolve: (value: T | PromiseLike<T>) => void;
  declare reject: (error: unknown) => void;
  readonly promise = new Promise<T>((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });
}

/** A thrown value, which may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

export function ignore(): void {}

/** For an array of promises, which are all running and may reject before their turn or never get one. */
export function markHandled(items: unknown): void {
  if (Array.isArray(items)) for (const item of items) if (item instanceof Promise) item.catch(ignore);
}
