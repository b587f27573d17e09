import { once } from "node:events";
import { createServer, get, request as send } from "node:http";
import { connect, createServer as createHttp2Server } from "node:http2";
import { text } from "node:stream/consumers";
import { fromAsync, lines } from "@blockwise/enumerator/async";
import { describe, expect, onTestFinished, test } from "vitest";
import { boom, failureOf, forbidUnhandled, gate, quiet } from "./support.ts";

forbidUnhandled();

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const replying = (handle) => async (request, response) => response.end(String(await handle(request)));

async function overHttp1(handle, body, isWhole) {
  const request = send(await listening(createServer(replying(handle))), { method: "POST" });
  request[isWhole ? "end" : "write"](body);
  const [response] = await once(request, "response");
  return text(response).finally(() => request.destroy());
}

async function overHttp2(handle, body, isWhole) {
  const session = connect(await listening(createHttp2Server(replying(handle))));
  const request = session.request({ ":method": "POST" });
  request[isWhole ? "end" : "write"](body);
  const [reply] = await once(request, "data").finally(() => session.destroy());
  return String(reply);
}

const nameOf = async (failing) => (await failureOf(failing)).name;

const handlers = [
  ["an early exit", (request) => lines(request).first(), "one"],
  ["a function's request", (request) => fromAsync(() => request).any(), "true"],
  ["a caught error", (request) => nameOf(lines(request).map(JSON.parse).toArray()), "SyntaxError"],
  ["a line over the limit", (request) => nameOf(lines(request, { limit: 2 }).count()), "RangeError"],
  ["an exit under concurrency", (request) => lines(request).map(quiet, { concurrency: 8 }).take(2).count(), "2"],
  ["never reading it", (request) => lines(request).take(0).count(), "0"],
  ["an earlier abort", (request) => nameOf(lines(request, { signal: AbortSignal.abort() }).count()), "AbortError"],
];

describe.each(Object.entries({ "HTTP/1": overHttp1, "HTTP/2": overHttp2 }))("a server of %s can reply", (_, ask) => {
  test.each(handlers)("after %s", async (_, handle, expected) => {
    for (const isWhole of [true, false]) expect(await ask(handle, "one\ntwo\n", isWhole)).toBe(expected);
  });

  test("after an abort in the middle of a read", async () => {
    const handle = (request) => {
      const controller = new AbortController();
      const abortSoon = () => void quiet().then(() => controller.abort(boom));
      return failureOf(lines(request, { signal: controller.signal }).each(abortSoon));
    };
    expect(await ask(handle, "one\n", false)).toBe("Error: boom");
  });
});

test("a client that leaves a response hangs up", async () => {
  const closed = gate();
  const address = await listening(createServer((_, response) => response.on("close", closed.open).write("one\n")));
  const [response] = await once(get(address), "response");
  expect(await lines(response).first()).toBe("one");
  await closed.promise;
});
