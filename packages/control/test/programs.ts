// Random programs of jumps, errors and clean-up, each of which can be run in Ruby and here, plain or async.
import { breakable, catchTag, loop, rescue, StopIteration, throwTag } from "@blockwise/control";
import fc from "fast-check";
import { raise, turns } from "./support.ts";

export const { program } = fc.letrec((tie) => {
  const inner = tie("program");
  const tag = fc.constantFrom("a", "b");
  const leaf = fc.record({
    op: fc.constantFrom("log", "log", "throw", "throw", "exit", "raise", "stop"),
    tag,
    n: fc.nat(9),
  });
  const op = fc.constantFrom("catch", "catch", "breakable", "loop", "rescue", "ensure", "sequence");
  const branch = { weight: 6, arbitrary: fc.record({ op, tag, first: inner, second: inner }) };
  return { program: fc.oneof({ maxDepth: 6, depthSize: "xlarge" }, leaf, branch) };
});

/** `run` in Ruby. Programs go over as data, because compiling deeply nested source crashes its WebAssembly build. */
export const RUN_IN_RUBY = `
  class Boom < StandardError; end
  def run(node, log, exits = [])
    op, tag, n, first, second = node.values_at("op", "tag", "n", "first", "second")
    case op
    when "log" then log << n; n
    when "throw" then throw tag.to_sym, n
    when "exit" then exits.empty? ? n : exits[n % exits.size].call(n)
    when "raise" then raise Boom
    when "stop" then raise StopIteration
    when "catch" then catch(tag.to_sym) { run(first, log, exits) }
    when "breakable" then run(first, log, [*exits, proc { |value| return value }])
    when "loop" then loop { break run(first, log, [*exits, proc { |value| return value }]) }
    when "rescue" then begin; run(first, log, exits); rescue; run(second, log, exits); end
    when "ensure" then begin; run(first, log, exits); ensure; run(second, log, exits); end
    when "sequence" then run(first, log, exits); run(second, log, exits)
    end
  end
`;

/** Runs a program. With `pauses`, every step is async and first waits for as many turns as that says. */
export function run(node, log, pauses = undefined, exits = []) {
  const { op, tag, n, first, second } = node;
  const [a, b] = [first, second].map((part) => () => run(part, log, pauses, exits));
  const within = (exit) => run(first, log, pauses, [...exits, exit]);
  const andThen = (value, next) => (pauses ? value.then(next) : next(value));
  const step = {
    log: () => log.push(n) && n,
    throw: () => throwTag(tag, n),
    exit: () => (exits.length ? exits[n % exits.length](n) : n),
    raise: () => raise(),
    stop: () => raise(new StopIteration()),
    catch: () => catchTag(tag, a),
    breakable: () => breakable(within),
    loop: () => loop((brk) => andThen(within(brk), brk)),
    rescue: () => rescue(a, b),
    ensure: () => (pauses ? a().finally(b) : ensure(a, b)),
    sequence: () => andThen(a(), b),
  }[op];
  return pauses ? pauseThen(pauses(), step) : step();
}

async function pauseThen(count, step) {
  if (count > 0) await turns(count);
  return step();
}

function ensure(body, cleanup) {
  try {
    return body();
  } finally {
    cleanup();
  }
}
