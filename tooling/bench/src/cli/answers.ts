function parse(output: string): Map<string, number> {
  const lines = output.split("\n").filter((line) => line !== "");
  return new Map(
    lines.map((line) => line.split("\t")).map((fields) => [fields.slice(0, -1).join(), Number(fields.at(-1))]),
  );
}

/** Whether two outputs give the same figures for the same keys. Sums of fractions may differ in their last digits. */
export function agree(one: string, other: string): boolean {
  const [ours, theirs] = [parse(one), parse(other)];
  const isClose = ([key, figure]: [string, number]): boolean =>
    Math.abs(figure - (theirs.get(key) ?? Number.NaN)) <= Math.abs(figure) * 1e-11;
  return ours.size > 0 && ours.size === theirs.size && [...ours].every(isClose);
}
