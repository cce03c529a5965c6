import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createIntent } from "../../ecs/core/intent.ts";
import { course } from "../../ecs/games/course/course.ts";
import { loadContentFolders } from "../../src/games/course/node/content.ts";
import { sendMessage } from "../../src/net/control-channel.ts";
import { Guest } from "../../src/net/guest.ts";
import { packIntent } from "../../src/net/intent-state.ts";
import { newInviteCode, readInviteCode } from "../../src/net/invite-code.ts";
import { decodeSnapshot, encodeInputs, encodeSnapshot } from "../../src/net/packets.ts";
import { captureState } from "../../src/net/world-state.ts";
import { content } from "../support/play.ts";
import { agentPlayer, party, ROUGH } from "../support/simulated-link.ts";

const LEVEL = ["pumpkin", "carry-chest", "ladders", "bottles", "cage", "maze"];

function underWay() {
  const table = party(content, LEVEL, ROUGH);
  table.players = [agentPlayer(0), agentPlayer(1)];
  table.run(60, () => table.host.world.stage === 1);
  return table;
}

function expectToFinishTogether(table) {
  table.run(3);
  expect(table.host.partner).toMatchObject({ connected: true, covered: false });
  expect(table.run(120, () => table.guest.finished)).toBe(true);
}

/** A second guest, with a clock of its own. */
function caller(table, token) {
  const guest = new Guest(token, [course]);
  table.dial(guest);
  table.run(2, () => void guest.tick(undefined));
  return guest;
}

describe("a run survives", () => {
  test("a 20-second outage, during which the AI covers", () => {
    const table = underWay();
    table.network.down = true;
    table.run(20);
    expect(table.host.partner).toMatchObject({ connected: false, covered: true });
    expect(table.host.world.stage).toBeGreaterThan(1);
    expect(table.guest.seated).toBe(false);
    table.network.down = false;
    table.dial();
    expectToFinishTogether(table);
  });

  test("a short outage, on the same link", () => {
    const table = underWay();
    table.network.down = true;
    table.run(5);
    table.network.down = false;
    expectToFinishTogether(table);
  });

  test("a guest who comes back before the host has noticed it was gone", () => {
    const table = underWay();
    table.guest = new Guest("first-guest", [course]);
    table.dial();
    expectToFinishTogether(table);
  });

  test.each([0, 1])("seat %i being away for a while", (seat) => {
    const table = underWay();
    table.players[seat] = undefined;
    table.run(15);
    expect([table.guest, table.host][seat].partner).toMatchObject({ connected: true, covered: true });
    expect(table.host.world.stage).toBeGreaterThan(1);
    table.players[seat] = agentPlayer(seat);
    expectToFinishTogether(table);
  });

  test("both being away, by waiting for them", () => {
    const table = underWay();
    table.players = [undefined, undefined];
    table.run(3);
    const { tick } = table.host.world;
    table.run(20);
    expect(table.host.world.tick).toBe(tick);
  });
});

describe("the seat", () => {
  test("is refused to a third person, also while its owner is reconnecting", () => {
    const table = underWay();
    expect(caller(table, "a-stranger").refusal).toContain("This game is full");
    table.guest.disconnect();
    table.run(20);
    expect(caller(table, "a-stranger").refusal).toContain("This game is full");
    table.run(12);
    expect(caller(table, "a-stranger").seated).toBe(true);
  });

  test("is free at once after a goodbye", () => {
    const table = underWay();
    table.guest.sayGoodbye();
    table.run(1);
    expect(caller(table, "a-stranger").seated).toBe(true);
  });

  test("is refused to another version, naming both", () => {
    const table = party(content, LEVEL);
    const [hostEnd, guestEnd] = table.network.pair();
    const guest = new Guest("an-old-guest", [course]);
    table.host.accept(hostEnd);
    const sendControl = (text) => guestEnd.sendControl(text.replace("protocol 4", "protocol 0"));
    const link = { ...guestEnd, sendControl };
    guest.connect(link);
    guestEnd.listener = link.listener;
    table.run(1);
    expect(guest.refusal).toMatch(/The host has Tandem \S+ \(rules \d+, protocol 4\), and you have/);
  });
});

describe("modded content", () => {
  const modded = loadContentFolders(["test/fixtures/chores"]);

  test("reaches a guest who lacks it", () => {
    const table = party(modded, ["chores"]);
    table.run(1);
    expect([...table.guest.world.content.chunks.keys()]).toEqual(["chores"]);
  });

  test("is checked by the guest", () => {
    const table = party(content, LEVEL);
    table.run(1);
    const files = [{ kind: "chunks", path: "chunks/bad.json", text: '{ "format": 1 }' }];
    sendMessage(table.ends[0], {
      type: "level",
      epoch: 1,
      game: "course",
      level: { rooms: ["bad"], seed: 1 },
      files,
    });
    table.run(1);
    expect(table.guest.refusal).toContain("chunks/bad.json:1:1 id: is missing");
  });
});

describe("the host is not harmed by", () => {
  const guestPose = ({ world }) => world.components.Pose.get(world.players[1]);

  test("a guest who sends inputs ten times too fast", () => {
    const table = party(content, ["open-door"]);
    table.run(1);
    table.guest.tick = () => {};
    const start = guestPose(table.host).z;
    const inputs = Array(5).fill(packIntent({ ...createIntent(), moveZ: -1 }));
    let sequence = 1000;
    table.run(3, () => {
      for (const _ of [0, 1]) {
        sequence += 5;
        table.ends[1].sendState(encodeInputs({ epoch: 0, frame: 0, sequence, inputs }));
      }
    });
    expect(start - guestPose(table.host).z).toBeGreaterThan(8);
    expect(start - guestPose(table.host).z).toBeLessThan(9.4);
  });

  test("an impossible move", () => {
    const table = party(content, ["open-door"]);
    table.run(1);
    table.guest.tick = () => {};
    const start = { ...guestPose(table.host) };
    const input = packIntent(createIntent()).with(1, -6000);
    table.ends[1].sendState(encodeInputs({ epoch: 0, frame: 0, sequence: 1000, inputs: [input] }));
    table.run(1);
    expect(guestPose(table.host)).toEqual(start);
  });

  test("a flood of messages, or an oversized one", () => {
    const table = party(content, ["open-door"]);
    table.run(1);
    sendMessage(table.ends[1], { type: "name", name: "Big", padding: "x".repeat(100_000) });
    table.run(3);
    expect(table.host.partner.name).toBe("");
    for (let i = 1; i <= 1000; i++) table.guest.rename(`${i}`);
    table.run(1);
    expect(Number(table.host.partner.name)).toBeLessThanOrEqual(20);
  });
});

test("neither side is harmed by damaged packets and messages", () => {
  const table = underWay();
  const state = captureState(table.host.world);
  const changes = (length) =>
    fc.array(fc.tuple(fc.nat(length - 1), fc.oneof(fc.integer({ min: -3, max: 8 }), fc.integer())), {
      maxLength: 3,
    });
  const damaged = (values, edits) => edits.reduce((list, [at, value]) => list.with(at, value), values);
  const input = packIntent(createIntent());
  const noise = fc.record({
    bytes: fc.uint8Array(),
    json: fc.json(),
    state: changes(state.length),
    input: changes(input.length),
  });
  fc.assert(
    fc.property(noise, (junk) => {
      for (const end of table.ends) {
        end.sendState(junk.bytes);
        end.sendControl(`.${junk.json}`);
      }
      const frame = table.guest.link ? Math.round((table.network.now * 60) / 1000) + 1 : 1;
      table.ends[0].sendState(
        encodeSnapshot({
          epoch: 0,
          frame,
          sequence: 0,
          agents: 0,
          events: [],
          state: damaged(state, junk.state),
        }),
      );
      table.ends[1].sendState(
        encodeInputs({ epoch: 0, frame: 0, sequence: 1, inputs: [damaged(input, junk.input)] }),
      );
      table.run(0.05);
      expect(captureState(table.host.world).every(Number.isFinite)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
  expectToFinishTogether(table);
});

test("a difference from a baseline that the guest has wrong is refused", () => {
  const at = (frame, state) => ({ epoch: 0, frame, sequence: 0, agents: 0, events: [], state });
  const packet = encodeSnapshot(at(6, [5, -7, 2]), at(3, [5, -7, 1]));
  expect(decodeSnapshot(packet, [at(3, [5, -7, 1])]).state).toEqual([5, -7, 2]);
  expect(() => decodeSnapshot(packet, [at(3, [5, 7, 1])])).toThrow();
});

test("a code has 40 bits, and is read however it is typed", () => {
  const codes = Array.from({ length: 2000 }, newInviteCode);
  expect(new Set(codes).size).toBe(2000);
  expect(new Set(codes.join("")).size ** codes[0].length).toBe(2 ** 40);
  for (const typed of ["01AB-CDEF", " olab cdef ", "https://example.org/#join=0Iab-cdef"]) {
    expect(readInviteCode(typed)).toBe("01ABCDEF");
  }
  expect(readInviteCode("01AB-CDE")).toBeUndefined();
});
