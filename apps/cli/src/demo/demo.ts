/** One problem, solved in both languages. */
export interface Example {
  readonly problem: string;
  /** A program whose last value is the answer. */
  readonly ruby: string;
  /** Its body is shown exactly as it is written. */
  typescript(): unknown;
}

/** What a file in `demos` exports. */
export interface Demo {
  readonly summary: string;
  readonly examples: readonly Example[];
}
