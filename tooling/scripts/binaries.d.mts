export function nodeBinary(major: number): string;
export function pathForNpm(major: number): string[];
export function runtimeBinary(name: "bun" | "deno" | "workerd"): string;
