import { on, once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import WebSocket from "ws";
import { BROKER_LIMITS } from "../../src/server/broker.ts";
import { listen } from "../../src/server/listen.ts";
import { mountRelay, RELAY_LIMITS } from "../../src/server/relay.ts";
import { SocketRoutes } from "../../src/server/socket-routes.ts";

/** Its allowances refill, and it pings, only when a test moves the clock on. */
async function startRelay() {
  vi.useFakeTimers({ toFake: ["performance", "setInterval", "clearInterval"] });
  const server = createServer();
  mountRelay(new SocketRoutes(server), 0);
  const port = await listen(server, "127.0.0.1", 0);
  const sockets = [];
  onTestFinished(() => {
    for (const socket of sockets) socket.terminate();
    server.close();
    vi.useRealTimers();
  });
  const call = async (query, options) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/relay?${query}`, options).on("error", () => {});
    const messages = on(socket, "message");
    const closed = new Promise((resolve) => socket.on("close", resolve));
    sockets.push(socket);
    await once(socket, "open");
    const next = async () => (await messages.next()).value;
    return Object.assign(socket, { closed, next, text: async () => String((await next())[0]) });
  };
  const pair = async (code = "AAAAAAAA") => {
    const ends = [await call(`host=${code}`), await call(`guest=${code}&id=guest-1`)];
    for (const end of ends) expect(await end.text()).toBe("guest-1");
    return ends;
  };
  return { call, pair };
}

test("it carries text and bytes between the two holders of a code, and to nobody else", async () => {
  const { call, pair } = await startRelay();
  const [[host, guest], [otherHost, otherGuest]] = [await pair(), await pair("BBBBBBBB")];
  expect(await (await call("guest=AAAAAAAA&id=third")).closed).toBe(4404);
  host.send("hello");
  guest.send(Uint8Array.of(1, 2));
  expect(await guest.next()).toEqual([Buffer.from("hello"), false]);
  expect(await host.next()).toEqual([Buffer.of(1, 2), true]);
  otherHost.send("its first");
  expect(await otherGuest.text()).toBe("its first");
  guest.close();
  await host.closed;
});

test("it refuses an unknown code, a second host and a malformed call", async () => {
  const { call } = await startRelay();
  await call("host=AAAAAAAA");
  const queries = ["guest=BBBBBBBB&id=a", "host=AAAAAAAA", "guest=AAAAAAAA", "host=short", ""];
  expect(await Promise.all(queries.map(async (query) => (await call(query)).closed))).toEqual([
    4404, 4409, 4400, 4400, 4400,
  ]);
});

test.each([
  ["too large a message", 1, RELAY_LIMITS.messageBytes + 1, 0],
  ["too many messages", RELAY_LIMITS.messageBurst + 50, 1, RELAY_LIMITS.messageBurst],
  ["too many bytes", 10, RELAY_LIMITS.messageBytes, 4],
])("it hangs up on a guest who sends %s", async (_, count, bytes, allowed) => {
  const [host, guest] = await (await startRelay()).pair();
  let heard = 0;
  host.on("message", () => heard++);
  for (let i = 0; i < count; i++) guest.send(Buffer.alloc(bytes));
  await Promise.all([host.closed, guest.closed]);
  expect(heard).toBe(allowed);
});

test("the largest level gets through to a guest who is slow to read", async () => {
  const [host, guest] = await (await startRelay()).pair();
  guest.pause();
  for (let piece = 0; piece < 250; piece++) host.send(`${piece} ${"語".repeat(15_990)}`);
  await new Promise(setImmediate);
  guest.resume();
  for (let piece = 0; piece < 250; piece++) expect(Number.parseInt(await guest.text(), 10)).toBe(piece);
});

test("it turns away an address that tries code after code", async () => {
  const { call } = await startRelay();
  for (let i = 0; i < BROKER_LIMITS.connectionBurst; i++) await call("guest=AAAAAAAA&id=a");
  await expect(call("guest=AAAAAAAA&id=a")).rejects.toThrow("429");
  expect(await (await call("guest=AAAAAAAA&id=a", { localAddress: "127.0.0.2" })).closed).toBe(4404);
});

test("it frees the code of a host who has vanished", async () => {
  const { call, pair } = await startRelay();
  const asleep = await call("host=AAAAAAAA", { autoPong: false });
  vi.advanceTimersByTime(20_000);
  await asleep.closed;
  await pair();
});
