/** The package's version and a hash of its source, put here by the build. */
declare const BUILD: string | undefined;

export const VERSION: string = typeof BUILD === "string" ? BUILD : "source";

/** A compiled loop holds parts of the operators' text, so it works only with the library that it was made from. */
export function expectVersion(version: string): void {
  if (version !== VERSION) {
    throw new Error(`this code was compiled for Blockwise version ${version}, not ${VERSION}; compile it again`);
  }
}
