// Loaded on first use. The readers are synchronous and cannot `import()`; bundlers follow a literal `require` as well.

export const iconv = (): typeof import("iconv-lite") => require("iconv-lite");
export const jschardet = (): typeof import("jschardet") => require("jschardet");
