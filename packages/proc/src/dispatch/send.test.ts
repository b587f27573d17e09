import { dispatcher, NoMethodError, respondTo, send } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import { expect, test } from "vitest";

test("send reaches methods, properties, symbols and operators", () => {
  expect([send("a-b", "split", "-"), send([1], "length"), send(6, "*", 7)]).toEqual([["a", "b"], 1, 42]);
  expect([...send([1], Symbol.iterator)]).toEqual([1]);
  expect(() => send([1], "length", 2)).toThrow("wrong number of arguments (given 1, expected 0)");
});

test("respondTo agrees with send, and runs no getter", () => {
  const object = {
    get trap() {
      throw new Error("read");
    },
  };
  expect([respondTo(object, "trap"), respondTo(1, "+"), respondTo(1, "toFixed")]).toEqual([true, true, true]);
  expect([respondTo(object, "+"), respondTo(null, "length"), respondTo("a", "nope")]).toEqual([false, false, false]);
});

test("an unknown name is a NoMethodError with a hint", () => {
  expect(() => send("a", "to_upper_case")).toThrow(
    "undefined method 'to_upper_case' for an instance of String; did you mean 'toUpperCase'?",
  );
  expect(() => send(Date, "zzzzz")).toThrow(/^undefined method 'zzzzz' for class Date$/);
  expect(() => send(Object.create(null), "x")).toThrow(NoMethodError);
  expect(new NoMethodError("x").name).toBe("NoMethodError");
  expect(() => send({}, {})).toThrow(ArgumentError);
});

const account = () => ({
  balance: 1,
  deposit(amount) {
    return this.balance + amount;
  },
  secret: () => "hidden",
});

test("a dispatcher calls what is allowed", () => {
  const run = dispatcher(account(), ["deposit", "balance"]);
  expect([run("deposit", 2), run("balance")]).toEqual([3, 1]);
});

test.each(
  [
    "secret",
    "constructor",
    "__proto__",
    "toString",
    "__defineGetter__",
    "==",
    "",
    ["deposit"],
    { toString: () => "deposit" },
    null,
  ].map((name) => [name]),
)("a dispatcher refuses %j", (name) => {
  expect(() => dispatcher(account(), ["deposit"])(name, 1)).toThrow(NoMethodError);
});

test("a dispatcher's errors hint at allowed names only, and show a name as short plain text", () => {
  const run = dispatcher(account(), ["deposit"]);
  expect(() => run("deposti")).toThrow("did you mean 'deposit'?");
  expect(() => run("secrte")).toThrow(/Object$/);
  expect(() => run(`\u001b\n${"x".repeat(1e5)}`)).toThrow(/^\P{Cc}{1,200}$/u);
});

test("a dispatcher's list is checked at once, and fixed from then on", () => {
  const names = ["deposit"];
  const run = dispatcher(account(), names);
  names.push("secret");
  expect(() => run("secret")).toThrow(NoMethodError);
  expect(() => dispatcher(account(), ["depost"])).toThrow("did you mean 'deposit'?");
  expect(() => dispatcher(account(), "deposit")).toThrow(ArgumentError);
  expect(() => dispatcher(null, [])).toThrow(ArgumentError);
});
