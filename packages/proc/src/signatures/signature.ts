/** Ruby's kinds of parameter: `a`, `a = 1`, `*a`, `a:`, `a: 1` and `**a`. */
export type ParameterKind = "req" | "opt" | "rest" | "keyreq" | "key" | "keyrest";

/** One parameter as Ruby lists it. A destructured or native one has no name. */
export type Parameter = readonly [kind: ParameterKind, name?: string];

/** What a proc or lambda tells about its parameters. */
export interface Reflection {
  readonly arity: number;
  readonly parameters: readonly Parameter[];
}

/** A parameter list, with everything that a call needs counted in advance. */
export interface Signature {
  /** `"length"` knows only a count; `"stated"` has its own calling convention. */
  readonly origin: "text" | "length" | "stated";
  readonly positional: readonly ParameterKind[];
  readonly required: number;
  readonly optional: number;
  /** The most positional arguments that it can hold. */
  readonly most: number;
  readonly keywords: Keywords | undefined;
  /** Whether a proc with these parameters spreads a lone array. */
  readonly spreads: boolean;
  readonly asProc: Reflection;
  readonly asLambda: Reflection;
}

export interface Keywords {
  readonly required: readonly string[];
  /** `undefined` when a `keyrest` takes any name. */
  readonly known: readonly string[] | undefined;
}

export function signatureFrom(parameters: readonly Parameter[], origin: Signature["origin"]): Signature {
  const named = (wanted: ParameterKind): string[] =>
    parameters.filter(([kind]) => kind === wanted).map(([, name]) => name as string);
  const positional = parameters.map(([kind]) => kind).filter((kind) => !kind.startsWith("key"));
  const required = named("req").length;
  const optional = named("opt").length;
  const most = positional.includes("rest") ? Infinity : positional.length;
  const keywords =
    positional.length < parameters.length
      ? {
          required: named("keyreq"),
          known: named("keyrest").length ? undefined : [...named("keyreq"), ...named("key")],
        }
      : undefined;
  const [low, high] = limitsWithKeywords({ required, most, keywords });
  const reflect = (isFixed: boolean, requiredAs: ParameterKind): Reflection => ({
    arity: isFixed ? low : -low - 1,
    // Frozen, because every function with the same text shares them.
    parameters: Object.freeze(
      parameters.map(([kind, ...name]) => Object.freeze<Parameter>([kind === "req" ? requiredAs : kind, ...name])),
    ),
  });
  return {
    origin,
    positional,
    required,
    optional,
    most,
    keywords,
    spreads: required > 0 ? positional.length > 1 : optional > 1,
    asProc: reflect(high < Infinity, "opt"),
    asLambda: reflect(high === low, "req"),
  };
}

type Counts = Pick<Signature, "required" | "most" | "keywords">;

/** The least and the most arguments, with all the keywords counted as one, as `arity` and `curry` count them. */
export function limitsWithKeywords({ required, most, keywords }: Counts): [low: number, high: number] {
  return [required + (keywords?.required.length ? 1 : 0), most + (keywords ? 1 : 0)];
}

/** The signature of `(...args) => …`, which is all that Ruby tells of a curried or composed proc. */
export const VARIADIC: Signature = /* @__PURE__ */ signatureFrom([["rest"]], "text");
