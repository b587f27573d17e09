import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { asyncEnumerator, fromAsync, lines } from "@blockwise/enumerator/async";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { boom, failureOf, forbidUnhandled, gate, quiet } from "./support.ts";

forbidUnhandled();

const folder = mkdtempSync(join(tmpdir(), "blockwise-"));
const file = join(folder, "lines.txt");
const written = Array.from({ length: 20_000 }, (_, n) => `línea ${n} 🙂`);
writeFileSync(file, written.join("\r\n"));
afterAll(() => rmSync(folder, { recursive: true }));

test("a file is read whole, and only once", async () => {
  const chain = lines(createReadStream(file, { highWaterMark: 1001 }));
  expect(await chain.toArray()).toEqual(written);
  await expect(chain.toArray()).rejects.toThrow("only once");
});

test("leaving a file early closes it with little read", async () => {
  const stream = createReadStream(file, { highWaterMark: 1024 });
  const closed = new Promise((resolve) => stream.on("close", resolve));
  expect(await lines(stream).first(2)).toEqual(written.slice(0, 2));
  expect(stream.destroyed).toBe(true);
  await closed;
  expect(stream.bytesRead).toBeLessThan(5000);
});

test("a missing file fails the read, even if that comes later", async () => {
  const stream = createReadStream(join(folder, "missing"));
  const chain = lines(stream);
  await new Promise((resolve) => stream.on("close", resolve));
  await expect(chain.toArray()).rejects.toMatchObject({ code: "ENOENT" });
});

test("an abort does not wait for a stream that never finishes closing", async () => {
  const [stream, controller] = [new Readable({ read() {}, destroy() {} }), new AbortController()];
  const failed = failureOf(fromAsync(stream, { signal: controller.signal }).first());
  await quiet();
  controller.abort(boom);
  expect([await failed, stream.destroyed]).toEqual([boom, true]);
});

test("leaving a child's output closes the pipe", async () => {
  const program = `process.stdout.on("error", () => process.exit(7)); setInterval(() => console.log("tick"), 1);`;
  const child = spawn(process.execPath, ["-e", program], { stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void child.kill());
  const exit = once(child, "exit");
  expect(await lines(child.stdout).first(3)).toEqual(["tick", "tick", "tick"]);
  expect(await exit).toEqual([7, null]);
});

test("a web stream is pulled as needed, then cancelled and unlocked", async () => {
  const log = [];
  const stream = new ReadableStream(
    { pull: (out) => out.enqueue(log.push("pull")), cancel: () => void log.push("cancel") },
    { highWaterMark: 0 },
  );
  expect(await fromAsync(stream).first(2)).toEqual([1, 2]);
  expect([log, stream.locked]).toEqual([["pull", "pull", "cancel"], false]);
});

test("a web stream's error counts only if it is reached", async () => {
  const failing = () => new ReadableStream({ start: (out) => out.enqueue(1), pull: (out) => out.error(boom) });
  await expect(fromAsync(failing).toArray()).rejects.toBe(boom);
  expect(await fromAsync(failing).find(() => quiet().then(() => true))).toBe(1);
  const unclosable = new ReadableStream({ start: (out) => out.enqueue(1), cancel: () => Promise.reject(boom) });
  await expect(fromAsync(unclosable).first()).rejects.toBe(boom);
});

const streams = {
  Node: () => {
    const stream = createReadStream(file);
    return [stream, () => stream.destroyed];
  },
  web: () => {
    const cancel = vi.fn();
    return [new ReadableStream({ cancel }), () => cancel.mock.calls.length === 1];
  },
};

describe.each(Object.entries(streams))("a %s stream that is never read", (_, make) => {
  test.each([
    ["take(0)", (stream) => lines(stream).take(0).toArray()],
    ["take(0) after a pool", (stream) => fromAsync(stream).map(String, { concurrency: 2 }).take(0).toArray()],
    ["an earlier abort", (stream) => failureOf(fromAsync(stream, { signal: AbortSignal.abort() }).first())],
    ["close", (stream) => lines(stream).close()],
    ["a chain that ends before it", (stream) => fromAsync([1]).chain(stream).first()],
    ["an empty zip", (stream) => fromAsync([]).zip(lines(stream)).toArray()],
    [
      "a flatMap that has it waiting",
      (stream) =>
        fromAsync([[1], stream])
          .flatMap((x) => (x === stream ? x : quiet().then(() => x)), { concurrency: 2 })
          .first(),
    ],
    [
      "a flatMap that gets it too late",
      (stream) =>
        fromAsync([[1], stream])
          .flatMap((x) => quiet().then(() => x), { concurrency: 2 })
          .first(),
    ],
    [
      "an abort during flatMap's block",
      (stream) => {
        const controller = new AbortController();
        return failureOf(
          fromAsync([1], { signal: controller.signal })
            .flatMap(async () => controller.abort() ?? stream)
            .first(),
        );
      },
    ],
  ])("is closed by %s", async (_, run) => {
    const [stream, isClosed] = make();
    await run(stream);
    expect(isClosed()).toBe(true);
  });

  test("is left open by rewind", async () => {
    const [stream, isClosed] = make();
    const chain = await fromAsync(stream).rewind();
    expect(isClosed()).toBe(false);
    await chain.close();
  });
});

async function serve(respond) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(Number(request.url.slice(1)));
    respond(requests.at(-1), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const get = async (page, signal?) =>
    (await fetch(`http://127.0.0.1:${server.address().port}/${page}`, { signal })).json();
  return { requests, get };
}

test("stopping early stops the requests for pages", async () => {
  const { requests, get } = await serve((page, response) => response.end(JSON.stringify([`${page}a`, `${page}b`])));
  const items = asyncEnumerator(async (y) => {
    for (let page = 1; page < 50; page++) for (const item of await get(page)) await y.yield(item);
  });
  expect(await items.first(4)).toEqual(["1a", "1b", "2a", "2b"]);
  // A request that had been sent would arrive before this one is answered.
  await get(0);
  expect(requests).toEqual([1, 2, 0]);
});

test("stopping early cancels the requests in flight", async () => {
  const responses = new Map();
  const dropped = gate();
  const { requests, get } = await serve((page, response) => {
    if (responses.set(page, response).size !== 3) return;
    dropped.open(Promise.all([2, 3].map((slow) => once(responses.get(slow), "close"))));
    responses.get(1).end("1");
  });
  expect(await fromAsync([1, 2, 3, 4, 5, 6]).map(get, { concurrency: 3 }).first()).toBe(1);
  await dropped.promise;
  expect(Math.max(...requests)).toBeLessThan(5);
});

test("readline loses no line while it waits its turn", async () => {
  const [first, second] = [1, 2].map(() => createInterface({ input: createReadStream(file) }));
  expect(await fromAsync(first).chain(second).toArray()).toEqual([...written, ...written]);
});

test("a readline that has closed unheard is an error, not an endless wait", async () => {
  const [unheard, heard] = [1, 2].map(() => createInterface({ input: Readable.from(["a\n"]) }));
  const chain = fromAsync(heard);
  await Promise.all([once(unheard, "close"), once(heard, "close")]);
  await expect(fromAsync(unheard).toArray()).rejects.toThrow("only once");
  expect(await chain.toArray()).toEqual(["a"]);
});
