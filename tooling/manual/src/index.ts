export { linkFaults } from "./checking/links.ts";
export { allExamples, type Example, exampleOf, needsCompiler } from "./finding/examples.ts";
export { libraryEntries, read, root } from "./repository.ts";
export { instrument } from "./running/instrument.ts";
export { claimFaults, type Sighting } from "./running/judge.ts";
