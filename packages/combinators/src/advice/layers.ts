import { badArgument } from "@blockwise/values/internal";
import { type Callable, standIn } from "./stand-in.ts";

/** Registered, so that advice from the ESM and the CJS build can be undone in any order too. */
const LAYER = /* @__PURE__ */ Symbol.for("blockwise.advice");

/** One wrapper in the stack over a method. Each knows the property that it covers, so they form a list. */
interface Layer {
  readonly object: object;
  readonly name: PropertyKey;
  /** `undefined` when the method is inherited. */
  covered: PropertyDescriptor | undefined;
}

export type Advice = (receiver: unknown, proceed: Callable, args: unknown[]) => unknown;

export function canAdvise(object: object, name: PropertyKey): boolean {
  const own = Object.getOwnPropertyDescriptor(object, name);
  return Boolean(own ? own.configurable || own.writable : Object.isExtensible(object));
}

/** Puts `advice` over the method, and returns what takes it away again. */
export function advise(caller: string, object: object, name: PropertyKey, advice: Advice): () => void {
  if (!canAdvise(object, name)) throw badArgument(caller, `an object whose ${String(name)} can be replaced`, object);
  const layer: Layer = { object, name, covered: Object.getOwnPropertyDescriptor(object, name) };
  let isActive = true;

  const wrapper = standIn(Reflect.get(object, name), (receiver, args) => {
    const proceed: Callable = (...given) => Reflect.apply(coveredMethod(layer, receiver), receiver, given);
    // Whoever kept the wrapper, or wrapped it by other means, gets the bare method once the advice is undone.
    return isActive ? advice(receiver, proceed, args) : proceed(...args);
  });
  Object.defineProperty(wrapper, LAYER, { value: layer, configurable: true });

  const { enumerable = false, configurable = true, writable = true } = layer.covered ?? {};
  Object.defineProperty(object, name, { value: wrapper, enumerable, configurable, writable });
  return () => {
    isActive = false;
    remove(layer);
  };
}

/** Looked up at each call, so that a later change to the prototype, or to the layers beneath, is seen. */
function coveredMethod({ object, name, covered }: Layer, receiver: unknown): Callable {
  if (!covered) return Reflect.get(Object.getPrototypeOf(object), name, receiver);
  return covered.get ? covered.get.call(receiver) : covered.value;
}

function remove(layer: Layer): void {
  const { object, name, covered } = layer;
  const layerIn = (property: PropertyDescriptor | undefined): Layer | undefined => {
    const found: Layer | undefined = property?.value?.[LAYER];
    return found?.object === object && found.name === name ? found : undefined;
  };

  const top = layerIn(Object.getOwnPropertyDescriptor(object, name));
  if (top === layer) {
    if (covered) Reflect.defineProperty(object, name, covered);
    else Reflect.deleteProperty(object, name);
    return;
  }
  for (let above = top; above; above = layerIn(above.covered)) {
    if (layerIn(above.covered) === layer) above.covered = covered;
  }
}
