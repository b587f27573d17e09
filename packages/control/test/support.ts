export class Boom extends Error {
  override name = "Boom";
}

export function raise(error: unknown = new Boom()): never {
  throw error;
}

export function caught(body: () => unknown): unknown {
  try {
    body();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("nothing was thrown");
}

export function swallow(body: () => unknown): void {
  try {
    body();
  } catch {}
}

/** Lets other tasks run for a number of turns, with no clock involved. */
export async function turns(count = 1): Promise<void> {
  for (let i = 0; i < count; i++) await undefined;
}

/** Each task's value, or the name of its error. */
export function outcomes(tasks: Promise<unknown>[]): Promise<unknown[]> {
  return Promise.all(tasks.map((task) => task.catch((error) => error.name)));
}

/** How much the shared registry holds. Nothing public shows this, and it must be 0 between programs. */
export function retained(): number {
  const { running, waiting, newestFlight } = Reflect.get(globalThis, Symbol.for("blockwise.frames.2"));
  return waiting.size + (newestFlight ? 1 : 0) + (running ? 1 : 0);
}
