import { ourMethods } from "../operators/protocol.ts";

/** Puts the members of each table on a class, as if they had been written in its body. */
export function addMembers({ prototype }: { readonly prototype: object }, ...tables: object[]): void {
  for (const table of tables) {
    for (const key of Reflect.ownKeys(table)) {
      const member = Object.getOwnPropertyDescriptor(table, key);
      ourMethods.add(member?.value);
      Object.defineProperty(prototype, key, { ...member, enumerable: false });
    }
  }
}

/** Gives a class the members of `Mixin`, but for those that it has and that are to stay. */
export function addMissingMembers(
  { prototype }: { readonly prototype: object },
  Mixin: { readonly prototype: object },
  stays: (key: PropertyKey) => boolean = () => true,
): void {
  for (const key of Reflect.ownKeys(Mixin.prototype)) {
    const member = Object.getOwnPropertyDescriptor(Mixin.prototype, key) as PropertyDescriptor;
    if (!(key in prototype && stays(key))) Object.defineProperty(prototype, key, member);
  }
}
