/** Gives whole numbers below a limit, the same ones in every process. */
export function seeded(): (limit: number) => number {
  let seed = 20_240_229;
  return (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return ((seed / 2_147_483_647) * limit) | 0;
  };
}
