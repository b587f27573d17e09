/** A tuple where the length is a small literal, so that it destructures without `undefined`. */
export type Tuple<T, Length extends number> = Length extends 1
  ? [T]
  : Length extends 2
    ? [T, T]
    : Length extends 3
      ? [T, T, T]
      : Length extends 4
        ? [T, T, T, T]
        : T[];
