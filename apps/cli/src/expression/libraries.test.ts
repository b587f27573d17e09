import * as combinators from "@blockwise/combinators";
import * as control from "@blockwise/control";
import * as enumerator from "@blockwise/enumerator";
import * as asyncEnumerator from "@blockwise/enumerator/async";
import * as proc from "@blockwise/proc";
import * as values from "@blockwise/values";
import { expect, test } from "vitest";
import { LIBRARY_NAMES, librariesFor } from "./libraries.ts";

test("naming any export of the libraries brings it into scope", async () => {
  const { lines: _hidden, ...exports } = {
    ...values,
    ...control,
    ...proc,
    ...enumerator,
    ...asyncEnumerator,
    ...combinators,
  };
  expect(LIBRARY_NAMES.toSorted()).toEqual(Object.keys(exports).toSorted());
  for (const [name, value] of Object.entries(exports)) expect((await librariesFor(`${name}()`))[name]).toBe(value);
});
