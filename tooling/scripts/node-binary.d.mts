/** The path of a Node of this major version: the running one if it fits, or one installed once into `.cache/`. */
export function nodeBinary(major: number): string;
