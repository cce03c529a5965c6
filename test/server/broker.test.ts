import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createHttpsServer, get } from "node:https";
import { join } from "node:path";
import express from "express";
import { expect, onTestFinished, test, vi } from "vitest";
import WebSocket from "ws";
import { BROKER_LIMITS, mountBroker } from "../../src/server/broker.ts";
import { lanCertificate } from "../../src/server/lan.ts";
import { listen } from "../../src/server/listen.ts";
import { SocketRoutes } from "../../src/server/socket-routes.ts";
import { register } from "../support/broker-client.ts";
import { fetchAfresh, scratchFolder, serve, tandem } from "../support/cli.ts";
import { PATIENCE } from "../support/patience.ts";

async function startBroker() {
  const server = await serve();
  onTestFinished(server.stop);
  return server.url;
}

/** In this process, where its allowances refill and its peers expire only when a test moves the clock on. */
async function startBrokerWithClockStopped() {
  vi.useFakeTimers({ toFake: ["performance", "Date"] });
  onTestFinished(() => vi.useRealTimers());
  const app = express();
  const server = createServer(app);
  mountBroker(app, server, new SocketRoutes(server), 0);
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket));
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `http://localhost:${await listen(server, "127.0.0.1", 0)}/`;
}

test("it passes a message between two peers, and lists nobody", async () => {
  const url = await startBroker();
  const [a, b] = await Promise.all([register(url, "a"), register(url, "b")]);
  a.send(JSON.stringify({ type: "OFFER", dst: "b", payload: "hello" }));
  expect(JSON.parse((await once(b, "message"))[0])).toMatchObject({ src: "a", payload: "hello" });
  expect((await fetchAfresh(`${url}peerjs/peerjs/peers`)).status).toBe(401);
});

test("it hangs up on someone who tries code after code, and turns their address away", async () => {
  const url = await startBrokerWithClockStopped();
  const guesser = await register(url, "guesser");
  for (let i = 0; i < BROKER_LIMITS.attemptsPerMinute + 20; i++) {
    guesser.send(JSON.stringify({ type: "OFFER", dst: `tandem-${i}` }));
  }
  await once(guesser, "close");
  await expect(register(url, "again")).rejects.toThrow("429");
  expect((await register(url, "neighbour", "127.0.0.2")).readyState).toBe(WebSocket.OPEN);
  vi.advanceTimersByTime(60_000 / BROKER_LIMITS.attemptsPerMinute + 1);
  expect((await register(url, "later")).readyState).toBe(WebSocket.OPEN);
});

test("it holds 500 pairs from one address, refuses one more peer, and has room again when one leaves", async () => {
  const url = await startBrokerWithClockStopped();
  const heard = async (socket) => JSON.parse((await once(socket, "message"))[0]);
  const pairs = [];
  for (let pair = 0; pair < 500; pair++)
    pairs.push(await Promise.all([register(url, `host-${pair}`), register(url, `guest-${pair}`)]));
  onTestFinished(() => pairs.flat().map((socket) => socket.terminate()));
  await expect(register(url, "one-more")).rejects.toThrow("limit");
  const answers = pairs.map(async ([host, guest], pair) => {
    guest.send(JSON.stringify({ type: "OFFER", dst: `host-${pair}`, payload: pair }));
    const { src, payload } = await heard(host);
    host.send(JSON.stringify({ type: "ANSWER", dst: src, payload }));
    return (await heard(guest)).payload;
  });
  expect(await Promise.all(answers)).toEqual([...pairs.keys()]);
  pairs[0][0].close();
  await once(pairs[0][0], "close");
  pairs.push([await vi.waitFor(() => register(url, "one-more"), PATIENCE)]);
});

test("malformed and oversized messages do not stop it", async () => {
  const url = await startBroker();
  const client = await register(url, "noisy");
  for (const junk of ["null", "{", '{"type":"OFFER","dst":{}}', "x".repeat(100_000)]) client.send(junk);
  await once(client, "close");
  expect((await register(url, "next")).readyState).toBe(WebSocket.OPEN);
});

test("the certificate for --lan is valid for its addresses, private, and kept until they change", async () => {
  const cache = scratchFolder();
  vi.stubEnv("XDG_CACHE_HOME", cache);
  onTestFinished(() => vi.unstubAllEnvs());
  const pem = await lanCertificate(["127.0.0.5"]);
  expect(statSync(join(cache, "tandem/lan.pem")).mode & 0o077).toBe(0);
  expect(await lanCertificate(["127.0.0.5"])).toBe(pem);

  const server = createHttpsServer({ key: pem, cert: pem }, (_, response) => response.end());
  const port = await listen(server, "127.0.0.5", 0);
  const [response] = await once(get({ host: "127.0.0.5", port, ca: pem, agent: false }), "response");
  server.close();
  expect(response.statusCode).toBe(200);
  expect(await lanCertificate(["127.0.0.6"])).not.toBe(pem);
  expect(readFileSync(join(cache, "tandem/lan.pem"), "utf8")).not.toBe(pem);
});

test("a port in use and a mistake in the network settings are explained", async () => {
  const squatter = createServer();
  const port = await listen(squatter, "127.0.0.1", 0);
  onTestFinished(() => squatter.close());
  expect(tandem(["serve", "--port", `${port}`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is in use"),
  });
  const folder = scratchFolder({
    "net.json": '{ "format": 1, "iceServers": [{ "urls": "turn:127.0.0.1" }] }',
  });
  expect(tandem(["serve", "--network", "net.json"], folder).stderr).toContain(
    "net.json:1:31 iceServers[0]: a TURN server needs a username and a credential",
  );
});
