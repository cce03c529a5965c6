import { createHmac } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { get as getSecurely } from "node:https";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { generate } from "selfsigned";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { DEFAULT_NETWORK } from "../../src/net/network-settings.ts";
import { updateFolder } from "../../src/node/owned-folder.ts";
import { serveSite } from "../../src/server/app.ts";
import { clientAddress } from "../../src/server/client-address.ts";
import { listen } from "../../src/server/listen.ts";
import { pageFiles } from "../../src/server/page-files.ts";
import { register } from "../support/broker-client.ts";
import { fetchAfresh, ROOT, scratchFolder, serve, tandem } from "../support/cli.ts";

const DIST = join(ROOT, "dist");
const SECRET = "only-coturn-knows-this";

/** As it comes over the wire. */
async function getRaw(url, headers = {}, options = {}) {
  const request = (url.startsWith("https") ? getSecurely : get)(url, { headers, agent: false, ...options });
  const [response] = await once(request, "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

const makeCertificate = (ip) =>
  generate([{ name: "commonName", value: "test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip }] }],
  });

describe("a server behind one proxy, with coturn's secret", () => {
  let server;
  beforeAll(async () => {
    const flags = ["--trust-proxy", "1", "--turn", "turn.example.org:3478"];
    server = await serve(flags, undefined, { variables: { TURN_SECRET: SECRET } });
  });
  afterAll(() => server?.stop());

  test("is healthy", async () => {
    expect(await (await fetchAfresh(`${server.url}health`)).json()).toMatchObject({ status: "ok" });
  });

  test.each([
    ["gzip", gunzipSync],
    ["br", brotliDecompressSync],
  ])(
    "sends the page in two fifths of its size with %s, and not again to one who has it",
    async (encoding, decode) => {
      const sizes = { sent: 0, whole: 0 };
      for (const name of [...pageFiles(DIST), "content.json"]) {
        const plain = await getRaw(server.url + name);
        const { body, headers } = await getRaw(server.url + name, { "accept-encoding": encoding });
        expect((headers["content-encoding"] === encoding ? decode(body) : body).equals(plain.body)).toBe(
          true,
        );
        expect(headers.vary).toBe("Accept-Encoding");
        expect((await getRaw(server.url + name, { "if-none-match": headers.etag })).status).toBe(304);
        sizes.sent += body.length;
        sizes.whole += plain.body.length;
      }
      expect(sizes.sent / sizes.whole).toBeLessThan(0.4);
    },
  );

  test("serves nothing that lies beside the page", async () => {
    for (const path of ["cli/tandem.js", "assets/..%2fcli%2ftandem.js", "assets/", "types"])
      expect((await getRaw(server.url + path)).status).toBe(404);
  });

  test("makes new TURN credentials for each request, good for ten minutes, and keeps the secret", async () => {
    const before = Math.floor(Date.now() / 1000);
    const answers = await Promise.all([0, 1].map(() => getRaw(`${server.url}network.json`)));
    const [first, second] = answers.map(({ body }) => JSON.parse(body).iceServers[1]);
    expect(first.credential).toBe(createHmac("sha1", SECRET).update(first.username).digest("base64"));
    expect(second.username).not.toBe(first.username);
    const expiry = Number.parseInt(first.username, 10);
    expect([expiry >= before + 600, expiry <= Date.now() / 1000 + 600]).toEqual([true, true]);
    expect(answers[0].headers["cache-control"]).toBe("no-store");
    expect(answers[0].body + server.output()).not.toContain(SECRET);
  });

  test("limits each player apart, whatever they put in the header themselves", async () => {
    const via = (id, forwarded) => register(server.url, id, undefined, { "x-forwarded-for": forwarded });
    // In real time an allowance refills, so it guesses until it is turned away.
    const guess = async (round) => {
      const guesser = await via(`guesser-${round}`, `10.0.0.${round % 250}, 203.0.113.7`);
      for (let i = 0; i < 150; i++) guesser.send(JSON.stringify({ type: "OFFER", dst: `tandem-${i}` }));
      await once(guesser, "close");
    };
    const guessing = async () => {
      for (let round = 0; round < 100; round++) await guess(round);
    };
    await expect(guessing()).rejects.toThrow("429");
    (await via("neighbour", "203.0.113.7, 203.0.113.8")).close();
  });

  test("mends a link whose # was escaped", async () => {
    expect((await getRaw(`${server.url}%23join%3D01AB-CDEF).`)).headers.location).toBe("./#join=01AB-CDEF");
  });
});

test.each([
  [0, "203.0.113.7", "192.0.2.1"],
  [1, "10.0.0.1, 203.0.113.7", "203.0.113.7"],
  [2, "10.0.0.1, 203.0.113.7, 10.0.0.2", "203.0.113.7"],
  [1, "203.0.113.7:50123", "203.0.113.7"],
  [1, "::ffff:203.0.113.7", "203.0.113.7"],
  [1, "[2001:db8:1:2::aa]:443", "2001:db8:1:2::bb"],
  [2, "203.0.113.7", "192.0.2.1"],
  [1, "unknown", "192.0.2.1"],
  [1, undefined, "192.0.2.1"],
])("behind %i proxies, a request forwarded for %s counts against %s", (proxies, forwarded, address) => {
  const from = (remoteAddress, header) => ({
    socket: { remoteAddress },
    headers: { "x-forwarded-for": header },
  });
  const counted = clientAddress(from("192.0.2.1", forwarded), proxies);
  expect(counted).toBe(clientAddress(from(address), 0));
  for (const other of ["203.0.113.8", "2001:db8:1:3::aa"])
    expect(counted).not.toBe(clientAddress(from(other), 0));
});

test("it listens where --host and PORT say, with the certificate given, and names no third party", async () => {
  const { cert, private: key } = await makeCertificate("127.0.0.9");
  const folder = scratchFolder({ cert, key });
  const placeholder = createServer();
  const port = await listen(placeholder, "127.0.0.9", 0);
  await once(placeholder.close(), "close");
  const flags = ["--host", "127.0.0.9", "--cert", join(folder, "cert"), "--key", join(folder, "key")];
  const { url, stop } = await serve(flags, undefined, { variables: { PORT: `${port}` } });
  onTestFinished(stop);
  expect(url).toBe(`https://127.0.0.9:${port}/`);
  const { body } = await getRaw(`${url}network.json`, {}, { ca: cert });
  expect(JSON.parse(body)).toEqual({ ...DEFAULT_NETWORK, relay: "relay" });
});

test("mistakes in the certificate and the TURN settings are explained", async () => {
  const [one, other] = await Promise.all([makeCertificate("127.0.0.1"), makeCertificate("127.0.0.1")]);
  const folder = scratchFolder({ cert: one.cert, key: other.private });
  for (const [flags, message] of [
    ["--cert cert", "Give both --cert and --key"],
    ["--cert key --key cert", "key: is not a certificate"],
    ["--cert cert --key key", "key: is not the key of cert"],
    ["--turn turn.example.org:3478", "TURN_SECRET"],
    ["--turn-secret-file cert", "cert: should hold the secret alone"],
  ])
    expect(tandem(["serve", ...flags.split(" ")], folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
});

test("invitations lead to the address that the host opened, unless that is localhost", async () => {
  const server = createServer();
  const contents = [{ folders: [], on() {}, content: { game: { id: "course" } } }];
  serveSite(server, {
    folder: DIST,
    contents,
    network: DEFAULT_NETWORK,
    lanUrl: "https://192.168.1.5:8420/",
  });
  const url = `http://127.0.0.1:${await listen(server, "127.0.0.1", 0)}/network.json`;
  onTestFinished(() => server.close());
  const leadFrom = async (host) => JSON.parse((await getRaw(url, { host })).body).publicUrl;
  expect(await leadFrom("localhost:8420")).toBe("https://192.168.1.5:8420/");
  expect(await leadFrom("10.0.0.5:8420")).toBeUndefined();
});

test("site names its third parties, and a rebuild keeps what is the user's", () => {
  const out = scratchFolder({ CNAME: "example.org" });
  const first = tandem(["site", "--out", out]);
  expect(first.stdout).toMatch(/0\.peerjs\.com: the broker.*\n.*stun\.l\.google\.com:19302: STUN/);
  expect(readdirSync(out)).toEqual(expect.arrayContaining(["CNAME", "content.json", "index.html"]));
  expect(readdirSync(out)).not.toContain("cli");

  const own = '{ "format": 1, "broker": "https://example.org/peerjs" } // mine';
  writeFileSync(join(out, "network.json"), own);
  const second = tandem(["site", "--out", out]);
  expect([second.status, second.stdout.includes("example.org"), second.stdout.includes("google")]).toEqual([
    0,
    true,
    false,
  ]);
  const given = join(scratchFolder({ "other.json": '{ "format": 1 }' }), "other.json");
  expect(tandem(["site", "--out", out, "--network", given])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(join(out, "network.json"), "utf8")).toBe(own);

  writeFileSync(given, '{ "format": 1, "broker": "https://example.org/peerjs", "relayOnly": true }');
  expect(tandem(["site", "--out", out, "--network", given, "--force"]).stderr).toContain("nobody can join");
});

test("a folder that is brought up to date loses its stale files, and none that the user has touched", () => {
  const folder = scratchFolder();
  const update = (files, force) => updateFolder(folder, new Map(Object.entries(files)), force);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  update({ "index.html": "1", "assets/a.js": "a", "assets/b.js": "b" });
  for (const name of ["index.html", "assets/b.js"]) writeFileSync(join(folder, name), "edited");
  const next = { "assets/c.js": "c", "index.html": "2" };
  expect(() => update(next)).toThrow("index.html: is yours, or has been edited");
  expect(readdirSync(join(folder, "assets"))).toEqual(["a.js", "b.js"]);
  update(next, true);
  expect([readdirSync(join(folder, "assets")), read("index.html")]).toEqual([["b.js", "c.js"], "2"]);
});
