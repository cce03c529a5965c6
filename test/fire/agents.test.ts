import { mean } from "simple-statistics";
import { describe, expect, test } from "vitest";
import { seatAgent } from "../../ecs/agents/seats.ts";
import { createRandom } from "../../ecs/core/random.ts";
import { evacuationOf } from "../../ecs/games/fire/evacuation.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { resultOf } from "../../ecs/measurement/play-out.ts";
import { simulateLevel } from "../../ecs/measurement/simulate-level.ts";
import { soakLevel } from "../../ecs/measurement/soak.ts";
import { partyFor, ROUGH, scriptedPlayer } from "../support/simulated-link.ts";
import { clearanceOf, ringsOf, toWkt } from "./geometry.ts";
import { randomDrill } from "./random-drill.ts";
import { content, drill, sceneOf } from "./scene.ts";

const open = (choice) => fire.levels.open(content, choice, { measured: [] });

test("agents split the school's groups and rescue everyone, with more time and spraying at each preset", () => {
  const [low, medium, high] = ["low", "medium", "high"].map((preset) => {
    const results = [1, 2].map((seed) => {
      const scene = sceneOf(open({ preset, seed }).world);
      expect(scene.finish()).toBe(true);
      const byFirst = scene.tally.rescues.filter(({ seat }) => seat === 0).length;
      expect(Math.min(byFirst, 40 - byFirst)).toBeGreaterThanOrEqual(10);
      return resultOf(scene.world);
    });
    expect(results).toMatchObject(Array(2).fill({ occupants: 40, rescued: 40 }));
    return (metric) => mean(results.map((result) => result[metric]));
  });
  for (const metric of ["completionTime", "extinguisherUses"]) {
    expect(medium(metric)).toBeGreaterThan(low(metric));
    expect(high(metric)).toBeGreaterThan(medium(metric));
  }
});

describe("the warm-up", () => {
  const { level } = open({ rooms: ["warm-up"], seed: 1 });

  test("is played the same way from the same seed, and more slowly with a person's habits", () => {
    const play = (profile) => simulateLevel(content, { level, profile }).result;
    expect(play()).toEqual(play());
    expect(play(content.profiles.get("human"))).toMatchObject({ completed: true, rescued: 15 });
    expect(play(content.profiles.get("human")).completionTime).toBeGreaterThan(play().completionTime);
  });

  test("has the AI partner leave a person's followers alone, and fetch all the rest", () => {
    const building = { ...content.buildings.get("warm-up").file, partner: undefined };
    const scene = sceneOf(fire.levels.build(content, { ...level, building }));
    scene.seats[0].say("follow me");
    seatAgent(scene.world, 1, "together");
    scene.run(120);
    expect([scene.crowd.rescued, scene.crowd.followersOf(0).length]).toEqual([10, 5]);
  });

  test("is seen alike by a host and a guest on a rough link, who can spray and give commands", () => {
    const table = partyFor(content, level, ROUGH);
    const { host, guest } = table;
    let command = 0;
    table.players[1] = scriptedPlayer((intent) => {
      [intent.command, command] = [command, 0];
    });
    table.run(2);
    // The AI had the seat until the guest's first input.
    const before = evacuationOf(host.world).tally.players[1].commands;
    for (let count = 0; count < 10; count++) {
      command = 1;
      table.run(0.6);
    }
    expect(evacuationOf(host.world).tally.players[1].commands - before).toBe(10);
    expect(evacuationOf(guest.world).crowd.followersOf(1)).toHaveLength(5);

    table.players[1] = scriptedPlayer((intent) => Object.assign(intent.hands[1], { grip: true }));
    table.run(1);
    expect(evacuationOf(host.world).tally.players[1].extinguisherUses).toBe(1);

    table.players = [{ paused: false }, undefined];
    expect(table.run(200, () => guest.finished)).toBe(true);
    expect(resultOf(guest.world)).toEqual(resultOf(host.world));
    expect(evacuationOf(guest.world).tally.players[0].path.length).toBeGreaterThan(20);
    expect(evacuationOf(guest.world).flames[0].strength).toBe(0);
  });
});

// With seed 51, a fire shrinks round a corner, out of the sight of whoever sprays it.
test.each([1, 51])(
  "a drill in the school has no dead end after spells of random input, with seed %i",
  (seed) => {
    expect(soakLevel(content, { seed, measured: [] })).toSatisfy(
      ({ resets, spells, failure }) => resets === 0 && spells === 3 && !failure,
    );
  },
);

// With seeds 20 and 112, people run up to an exit that is close beside a wall.
test.each([1, 2, 3, 4, 20, 112])(
  "agents empty a slanted building with thin walls and narrow doors, with seed %i",
  (seed) => {
    const { building, fires } = randomDrill(createRandom(seed));
    const scene = drill(building, fires, seed);
    const paths = Array.from({ length: scene.crowd.count + 2 }, () => []);
    const trace = () => {
      if (scene.world.tick % 2 === 1) return;
      for (const index of scene.crowd.inside())
        paths[index].push(scene.site.building.frame.toPlace(scene.crowd.placeOf(index)));
      for (const [seat, { at }] of scene.seats.entries()) paths[scene.crowd.count + seat].push(at());
    };
    expect(scene.finish(trace)).toBe(true);
    const rings = ringsOf(building.walkable);
    const moved = (path) => path.filter((at, index) => String(at) !== String(path[index - 1]));
    expect(Math.min(...paths.map((path) => clearanceOf(moved(path), rings)))).toBeGreaterThan(0.1);
  },
);

test("agents squeeze between flames and the end of a wall", () => {
  const teeth = [2, 2.8, 3.6, 4.4].map((y) => [
    [1.3, y],
    [3.9, y],
    [3.9, y + 0.3],
    [1.3, y + 0.3],
  ]);
  const outline = [
    [0, 0],
    [4, 0],
    [4, 9],
    [0, 9],
  ];
  for (const radius of [0.65, 0.75, 0.85]) {
    const building = { walkable: toWkt([outline, ...teeth]), exits: [[0.5, 0]], groups: [{ at: [0.5, 8] }] };
    const scene = drill(building, [{ at: [0.3, 2.9], radius, smoke: 0 }]);
    expect(scene.finish()).toBe(true);
  }
});

test("a building in two parts gets a player in each, and one in three is refused", () => {
  const inParts = (count) => ({ map: ["#####", "X..G#", "#####"].map((row) => row.repeat(count)) });
  expect(drill(inParts(2)).finish()).toBe(true);
  expect(() => drill(inParts(3))).toThrow(/no player can get to the group at 13.5,1.5/);
});
