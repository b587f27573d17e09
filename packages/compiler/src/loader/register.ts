import { register } from "node:module";

// For `node --import @blockwise/compiler/register app.mjs`.
process.setSourceMapsEnabled(true);
register("./hooks.js", import.meta.url);
