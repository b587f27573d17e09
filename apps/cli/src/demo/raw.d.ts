/** A file's content, embedded by the build. Vite heeds `?raw` and gives text; esbuild heeds `type: "bytes"`. */
declare module "*?raw" {
  const content: string | Uint8Array;
  export default content;
}
