import { range } from "@blockwise/enumerator";
import fc from "fast-check";

const { nested } = fc.letrec((tie) => ({
  nested: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, 2, "1", null), fc.array(tie("nested"), { maxLength: 2 })),
}));
const array = fc.array(nested, { maxLength: 7 });
const index = fc.integer({ min: -8, max: 8 });
const count = fc.nat(8);
const others = fc.array(array, { maxLength: 2 });

export const inRuby = (value) => JSON.stringify(value).replaceAll("null", "nil");

function seeded() {
  let seed = 1;
  return () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return (seed % 1000) / 1000;
  };
}

/** A method of both languages, with arguments that read the same in each. */
const call = (name, rubyName, args, values = array) =>
  fc.tuple(values, args).map(([values, args]) => ({
    values,
    ruby: rubyName && `${inRuby(values)}.${rubyName}(*${inRuby(args)})`,
    on: (receiver) => receiver[name](...args),
  }));

const optional = (argument) => fc.array(argument, { maxLength: 1 });
const rows = fc.nat(3).chain((length) => fc.array(fc.array(count, { minLength: length, maxLength: length })));

/** Calls of Array's methods: the `values`, the call `on` any receiver of them, and its `ruby` if Ruby has the same. */
export const arrayCalls = fc.oneof(
  call("isEmpty", "empty?", fc.tuple()),
  call("last", "last", optional(count)),
  call("reverse", "reverse", fc.tuple()),
  call("flatten", "flatten", optional(index)),
  call("concat", "concat", others),
  call("index", "index", fc.tuple(nested)),
  call("rindex", "rindex", fc.tuple(nested)),
  call("transpose", "transpose", fc.tuple(), fc.oneof(rows, array)),
  call("rotate", "rotate", optional(index)),
  call("valuesAt", "values_at", fc.array(index, { maxLength: 3 })),
  call("union", "union", others),
  call("intersection", "intersection", others),
  call("difference", "difference", others),
  call("intersects", "intersect?", fc.tuple(array)),
  {
    weight: 3,
    arbitrary: call(
      "slice",
      undefined,
      fc.array(fc.oneof(index, index, fc.constantFrom(Infinity, -Infinity)), { maxLength: 2 }),
    ),
  },
  {
    weight: 3,
    arbitrary: fc
      .tuple(array, fc.option(index), fc.option(index), fc.boolean())
      .map(([values, begin, end, exclusive]) => ({
        values,
        ruby: `${inRuby(values)}.slice(Range.new(*${inRuby([begin, end, exclusive])})) || []`,
        on: (receiver) => receiver.slice(range(begin, end, { exclusive })),
      })),
  },
  array.map((values) => ({
    values,
    ruby: `${inRuby(values)}.rindex { _1.is_a?(Array) }`,
    on: (receiver) => receiver.rindex(Array.isArray),
  })),
  array.map((values) => ({ values, on: (receiver) => receiver.shuffle({ random: seeded() }) })),
  fc.tuple(array, optional(count)).map(([values, args]) => ({
    values,
    on: (receiver) => receiver.sample(...args, { random: seeded() }),
  })),
);
