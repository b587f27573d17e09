import * as combinators from "@blockwise/combinators";
import * as control from "@blockwise/control";
import * as enumerator from "@blockwise/enumerator";
import * as asyncEnumerator from "@blockwise/enumerator/async";
import * as proc from "@blockwise/proc";
import * as values from "@blockwise/values";

/** Every export of the five libraries, by name. */
export const libraries: Readonly<Record<string, unknown>> = {
  ...asyncEnumerator,
  ...values,
  ...control,
  ...proc,
  ...enumerator,
  ...combinators,
};
