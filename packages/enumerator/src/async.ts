import "./async/install.ts";

export { AsyncEnumerator } from "./async/async-enumerator.ts";
export { events } from "./async/creating/events.ts";
export { fromAsync } from "./async/creating/from-async.ts";
export { lines } from "./async/creating/lines.ts";
export { type AsyncYielder, asyncEnumerator } from "./async/creating/yielder.ts";
