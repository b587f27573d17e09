/** Puts the members of each table on a class, as if they had been written in its body. */
export function addMembers({ prototype }: { readonly prototype: object }, ...tables: object[]): void {
  for (const table of tables) {
    for (const key of Reflect.ownKeys(table)) {
      Object.defineProperty(prototype, key, { ...Object.getOwnPropertyDescriptor(table, key), enumerable: false });
    }
  }
}
