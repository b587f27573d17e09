/** Turns offsets in a text into lines and columns, both counted from 0. */
export class Lines {
  readonly starts = [0];

  constructor(text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  locate(offset: number): [line: number, column: number] {
    const line = lastAtMost(this.starts, offset);
    return [line, offset - (this.starts[line] as number)];
  }
}

/** The index of the last of the rising `numbers` that is no greater than `most`. */
export function lastAtMost(numbers: readonly number[], most: number): number {
  let low = 0;
  for (let high = numbers.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((numbers[middle] as number) <= most) low = middle;
    else high = middle - 1;
  }
  return low;
}
