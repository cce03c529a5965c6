import { expect, test } from "vitest";
import { talliesOf } from "../../ecs/measurement/tallies.ts";
import { loadContentFolders } from "../../src/games/course/node/content.ts";
import { Hosting } from "../../src/session/hosting.ts";
import { content } from "../support/play.ts";
import { agentPlayer, party, partyFor, ROUGH } from "../support/simulated-link.ts";

const library = { content, measured: [] };

test("a rough link and a paused host are no absence, but two silent seconds are, until the host is heard again", () => {
  const table = party(content, ["open-door"], ROUGH);
  table.run(2);
  table.players = [undefined, undefined];
  expect(table.run(20, () => table.guest.absence !== undefined)).toBe(false);
  table.network.down = true;
  expect(table.run(1.5, () => table.guest.absence === "silent")).toBe(true);
  table.network.down = false;
  expect(table.run(1, () => table.guest.absence === undefined)).toBe(true);
});

test("a goodbye is remembered until the host is back", () => {
  const table = party(content, ["open-door"]);
  table.run(1);
  table.host.sayGoodbye("left");
  table.run(10);
  expect(table.guest.absence).toBe("left");
  table.dial();
  table.run(1);
  table.guest.disconnect();
  expect(table.guest.absence).toBe("lost");
});

test("a guest finishes the host's modded level with the AI, from the current room, and keeps the figures so far", () => {
  const modded = loadContentFolders(["docs/example-mod"]);
  const table = partyFor(
    modded,
    { rooms: ["open-door", "pumpkin", "after-you"], preset: "low", seed: 1 },
    ROUGH,
  );
  table.players = [agentPlayer(0), agentPlayer(1)];
  expect(table.run(90, () => table.guest.seated && table.guest.world.stage === 2)).toBe(true);
  table.run(1);
  const { host } = Hosting.takeOver(library, table.guest);
  expect([host.seat, host.world.stage, host.world.tick]).toEqual([1, 2, table.guest.world.tick]);
  expect(talliesOf(host.world).slice(0, 2)).toEqual(talliesOf(table.host.world).slice(0, 2));

  const player = agentPlayer(1);
  for (let tick = 0; tick < 120 * 60 && !host.finished; tick++) host.tick(player);
  const { Brain } = host.world.components;
  expect([host.finished, ...host.world.players.map((each) => Brain.has(each))]).toEqual([true, true, false]);
  host.playAgain();
  expect([host.world.stage, host.world.stages]).toEqual([0, ["open-door", "pumpkin", "after-you"]]);
});
