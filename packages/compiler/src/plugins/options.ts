export interface Options {
  /** Prints each site that is left alone, and why. */
  readonly explain?: boolean;
}
