export interface Contender {
  /** The heading of its column. */
  readonly name: string;
  /** Its folder in `dist/contenders`, which tsup.config.js fills. */
  readonly folder: string;
  /** The flags of the Node that runs it. */
  readonly flags?: readonly string[];
  /** The package whose version the page states. */
  readonly library?: string;
}

const NO_EVAL = ["--disallow-code-generation-from-strings"];

/** Every other contender's time is given as a multiple of this one's. */
export const PLAIN: Contender = { name: "plain", folder: "plain" };

export const OURS: readonly Contender[] = [
  { name: "Blockwise", folder: "blockwise" },
  { name: "Blockwise, no eval", folder: "blockwise", flags: NO_EVAL },
  { name: "Blockwise, compiled", folder: "compiled", flags: NO_EVAL },
];

export const CONTENDERS: readonly Contender[] = [
  PLAIN,
  ...OURS,
  { name: "array methods", folder: "array-methods" },
  ...["lodash", "remeda", "es-toolkit", "lazy.js"].map((name) => ({
    name,
    folder: name.replace(".", "-"),
    library: name,
  })),
];
