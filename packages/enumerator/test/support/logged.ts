import { plain } from "./plain.ts";

/** What `body` returns, with every value that it showed to `see`, in order. */
export function logged(body) {
  const log = [];
  const result = body((value) => {
    log.push(plain(value));
    return value;
  });
  return result instanceof Promise ? result.then((value) => [plain(value), log]) : [plain(result), log];
}
