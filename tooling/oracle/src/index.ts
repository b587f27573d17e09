import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
// The browser host is plain JavaScript. The Node host uses node:wasi, which crashes Node 20 as Ruby grows its memory.
import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/browser";

/** What a Ruby program gave: its value as JSON, or the class and message of what it raised. */
export type Answer = { value: unknown } | { error: string; message: string };

export interface Ruby {
  /** Runs `source` for what it defines. */
  define(source: string): void;
  /** Runs `source` with locals of its own. */
  ask(source: string): Answer;
  /** The value of `source` as JSON; throws if it raises. */
  value(source: string): unknown;
}

const PRELUDE = `
  require "json"
  def oracle_binding = binding
  def oracle_answer(hex)
    JSON.generate({ value: eval([hex].pack("H*").force_encoding("UTF-8"), oracle_binding) })
  rescue Exception => error
    JSON.generate({ error: error.class.name, message: error.message.scrub })
  end
`;

let interpreter: Promise<WebAssembly.Module> | undefined;

async function compileInterpreter(): Promise<WebAssembly.Module> {
  const file = createRequire(import.meta.url).resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");
  return WebAssembly.compile(await readFile(file));
}

/** Starts Ruby 4.0, compiled to WebAssembly, inside this process. Rubies share their machine code, and nothing else. */
export async function startRuby(): Promise<Ruby> {
  interpreter ??= compileInterpreter();
  const { vm } = await DefaultRubyVM(await interpreter);
  vm.eval(PRELUDE);

  // Hex needs no quoting, whatever the source holds.
  const ask = (source: string): Answer =>
    JSON.parse(vm.eval(`oracle_answer("${Buffer.from(source).toString("hex")}")`).toString());

  const value = (source: string): unknown => {
    const answer = ask(source);
    if ("error" in answer) throw new Error(`Ruby raised ${answer.error}: ${answer.message}`);
    return answer.value;
  };

  return { define: (source) => void value(`${source}\nnil`), ask, value };
}
