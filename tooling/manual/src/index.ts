export { linkFaults } from "./checking/links.ts";
export { allExamples, type Example, exampleOf } from "./finding/examples.ts";
export { entries, read, root } from "./repository.ts";
export { instrument } from "./running/instrument.ts";
export { claimFaults, type Sighting } from "./running/judge.ts";
