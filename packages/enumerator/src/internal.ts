// What @blockwise/compiler needs to learn what a method does, and to print it. Not public: any release may change it.
import "./collections/install.ts";

export { runText } from "./engine/jit/run-text.ts";
export { braced, type Hook, lines } from "./engine/jit/stage-text.ts";
export type { Operator } from "./engine/operator.ts";
export { COUNTED, INDEXED, Origin, outcomeOf, type Plan, PULLED, Step } from "./engine/plan.ts";
export { question, questionOf } from "./operators/blockless.ts";
export { indexedIn, type Numbered } from "./operators/iterating/indexing.ts";
export { FORM, type Form, type Host } from "./operators/protocol.ts";
export { indexed } from "./sources/indexed.ts";
export { PLAN } from "./sources/protocol.ts";
