import { catchTag, rescue, retrying, tag, throwTag } from "@blockwise/control";

const found = tag<number>("found");
// @ts-expect-error the tag carries numbers
catchTag(found, () => throwTag(found, "7"));

export const result = [
  catchTag(found, () => throwTag(found, 7)),
  retrying((retry, attempt) => (attempt < 3 ? retry() : attempt)),
  rescue(
    () => throwTag(found, 1),
    (error) => (error as Error).name,
  ),
];
