import "./async/install.ts";

export { AsyncEnumerator } from "./async/async-enumerator.ts";
export { events } from "./async/sources/events.ts";
export { fromAsync } from "./async/sources/from-async.ts";
export { lines } from "./async/sources/lines.ts";
export { type AsyncYielder, asyncEnumerator } from "./async/sources/yielder.ts";
