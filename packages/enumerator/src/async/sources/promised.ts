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
