import { describe, expect, test } from "vitest";
import { loadWhatWorks } from "../../ecs/content/load-content.ts";
import { LOW_EYES } from "../../ecs/core/intent.ts";
import { PLAYER } from "../../ecs/core/rules.ts";
import { COMMANDS } from "../../ecs/games/fire/commands.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { reachOf } from "../../ecs/games/fire/flames/flames.ts";
import { smokeAt } from "../../ecs/games/fire/smoke.ts";
import { resultOf } from "../../ecs/measurement/play-out.ts";
import { restoreTallies } from "../../ecs/measurement/tallies.ts";
import { apart } from "./geometry.ts";
import { content, drill } from "./scene.ts";

/** 60 m by 2 m, with the exit at its east end. */
const CORRIDOR = {
  walkable: "POLYGON ((0 0, 60 0, 60 2, 0 2, 0 0))",
  exits: [[60, 1]],
  groups: [{ at: [3, 1], count: 3 }],
  starts: [
    [7, 1],
    [59, 1],
  ],
};
const BLOCKING = { at: [20, 1], radius: 1.45, smoke: 0 };
const SMOKING = { at: [56, 0.3], radius: 0.45, smoke: 200 };

const furthest = (scene) => Math.max(...scene.people().map(([x]) => x));

describe("flames", () => {
  test("block a player, and drive them back", () => {
    const scene = drill(CORRIDOR, [BLOCKING]);
    const [me] = scene.seats;
    me.place([17, 1]);
    Object.assign(me.intent, { moveX: 1 });
    expect(scene.run(2, () => scene.count("scorched") > 0)).toBe(true);
    const [touched] = me.at();
    scene.run(0.25);
    expect(me.at()[0]).toBeLessThan(touched - 0.6);
    for (const y of [0.15, 1, 1.85]) expect(me.walkTo([25, y], 5)).toBe(false);
    expect(me.at()[0]).toBeLessThan(20);
  });

  test("shrink under a jet at their base, and not under one at their tips", () => {
    const scene = drill(CORRIDOR, [BLOCKING]);
    const [[me], [flames]] = [scene.seats, scene.flames];
    me.place([17, 1]);
    me.spray([20, 1], 1.3);
    scene.run(3);
    expect([me.rescuer.jet, flames.strength]).toEqual(["too high", 1]);
    me.spray([20, 1], 0);
    scene.run(2);
    expect(reachOf(flames)).toBeLessThan(1.1);
    expect(scene.run(3, () => flames.strength === 0)).toBe(true);
    expect(me.walkTo([25, 1])).toBe(true);
    expect(resultOf(scene.world).extinguisherUses).toBe(1);
  });

  test("grow back if they are left, but not once they are out", () => {
    const scene = drill(CORRIDOR, [BLOCKING]);
    const [[me], [flames]] = [scene.seats, scene.flames];
    me.place([17, 1]);
    for (const [seconds, after] of [
      [2, 1],
      [6, 0],
    ]) {
      me.spray([20, 1], 0);
      scene.run(seconds);
      me.release();
      scene.run(20);
      expect(flames.strength).toBe(after);
    }
  });

  test("cannot be sprayed from afar, or through a wall", () => {
    const map = ["#######", "X.....#", "#.###.#", "#..G..#", "#######"];
    const scene = drill({ map }, [{ at: [3.5, 3.5], radius: 0.45, smoke: 0 }]);
    scene.seats[0].place([3.5, 1.5]);
    scene.seats[0].spray([3.5, 3.5], 0);
    const far = drill(CORRIDOR, [BLOCKING]);
    far.seats[0].spray([20, 1], 0);
    for (const each of [scene, far]) {
      each.run(5);
      expect(each.flames[0].strength).toBe(1);
    }
  });
});

describe("smoke", () => {
  test("thickens, and covers the share of the floor that the drill measures", () => {
    const scene = drill(CORRIDOR, [{ ...SMOKING, smoke: 20 }]);
    const { site, smoke, flames, world, plan } = scene;
    const share = smoke.filter(Boolean).length / site.building.cells.length;
    expect(share).toBe(site.smokeShare([flames[0].fire], [20]));
    const at = plan.grid.centreOf(flames[0].fire.cell);
    const early = smokeAt(world, at);
    scene.run(60);
    expect(smokeAt(world, at)).toBeGreaterThan(2 * early);
    expect(smokeAt(world, scene.seats[0].pose)).toBe(0);
  });

  test("makes crawling the quicker way for a player, as it is not in clear air", () => {
    const seconds = (fires, eyes) => {
      const { seats, world } = drill(CORRIDOR, fires);
      seats[0].intent.eyes = eyes;
      seats[0].walkTo([54, 1], 100);
      return world.tick / 60;
    };
    expect(seconds([SMOKING], LOW_EYES)).toBeLessThan(0.75 * seconds([SMOKING], PLAYER.eyeHeight));
    expect(seconds([], LOW_EYES)).toBeGreaterThan(1.5 * seconds([], PLAYER.eyeHeight));
  });

  test("does the same for occupants", () => {
    const [crawled, ran] = ["crawl", "run"].map((pace) => {
      const scene = drill(CORRIDOR, [SMOKING]);
      scene.run(20);
      scene.seats[0].say("follow me");
      scene.seats[0].say(pace);
      scene.seats[0].place([21, 1]);
      scene.run(10);
      return furthest(scene) - 3;
    });
    expect(crawled).toBeGreaterThan(1.5 * ran);
  });
});

describe("occupants", () => {
  /** Metres that the foremost goes in two seconds, after the player has said these and gone far ahead. */
  function progressAfter(...commands) {
    const scene = drill(CORRIDOR);
    for (const command of commands) scene.seats[0].say(command);
    scene.seats[0].place([18, 1]);
    scene.run(0.5);
    const before = furthest(scene);
    scene.run(2);
    return furthest(scene) - before;
  }

  test.each([
    [[], 0],
    [["run"], 0],
    [["follow me"], 1.33],
    [["come here"], 1.33],
    [["follow me", "run"], 2.6],
    [["follow me", "crawl"], 1.25],
    [["follow me", "wait"], 0],
    [["follow me", "wait", "run"], 2.6],
    [["follow me", "stop"], 0],
    [["follow me", "stop", "run"], 0],
  ])("after %j go at %f m/s", (commands, speed) => {
    expect(Math.abs(progressAfter(...commands) / 2 - speed)).toBeLessThanOrEqual(0.1 * speed + 0.01);
  });

  test("who are called over stay there, and those who follow keep on", () => {
    const [came, followed] = ["come here", "follow me"].map((command) => {
      const scene = drill(CORRIDOR);
      scene.seats[0].say(command);
      scene.run(8);
      expect(scene.people().every((at) => apart(at, [7, 1]) < 3)).toBe(true);
      scene.seats[0].walkTo([20, 1]);
      scene.run(12);
      return furthest(scene);
    });
    expect(came).toBeLessThan(9);
    expect(followed).toBeGreaterThan(18);
  });

  test.each(COMMANDS)('show for a moment that they heard "%s"', (command) => {
    const scene = drill(CORRIDOR);
    scene.seats[0].say(command);
    expect([...scene.crowd.answer].map((answer) => COMMANDS[answer - 1])).toEqual(Array(3).fill(command));
    scene.run(3);
    expect([...scene.crowd.answer]).toEqual([0, 0, 0]);
  });

  test("hear nothing from far off, or through a wall", () => {
    const long = "#".repeat(12);
    const map = [
      `##${long}##`,
      `X.${".".repeat(12)}.#`,
      `#${long}#.#`,
      `#.G${".".repeat(12)}#`,
      `##${long}##`,
    ];
    const walled = drill({ map });
    walled.seats[0].place([2.5, 3.5]);
    const far = drill(CORRIDOR);
    far.seats[0].place([16, 1]);
    for (const { seats, crowd } of [walled, far]) {
      seats[0].say("follow me");
      expect([seats[0].rescuer.said.heardBy, crowd.followersOf(0).length]).toEqual([0, 0]);
    }
  });

  test("will not follow through flames, and come on once those are out", () => {
    const scene = drill(CORRIDOR, [BLOCKING]);
    const [me] = scene.seats;
    me.say("follow me");
    me.walkTo([17.5, 1]);
    scene.run(10);
    me.place([23, 1]);
    scene.run(10);
    expect(furthest(scene)).toBeLessThan(18.5);
    expect([...scene.crowd.lost]).toEqual([1, 1, 1]);
    me.spray([20, 1], 0);
    scene.run(12);
    expect(furthest(scene)).toBeGreaterThan(21);
  });

  test("run a mod's tree, which may use only their own leaves", () => {
    const mod = (path, leaf) => ({ kind: "bt", path, text: `root {\n  action [${leaf}]\n}`, modded: true });
    const files = [
      ...content.files,
      mod("occupant.mdsl", "LeadOut"),
      mod("rescuer.mdsl", "Obey"),
      mod("calm.mdsl", "GoTo"),
    ];
    const problems = loadWhatWorks(fire, files).leftOut.flatMap(({ problems }) => problems);
    expect(problems).toMatchObject([
      {
        file: "occupant.mdsl",
        line: 2,
        message: expect.stringMatching(/"LeadOut" is for rescuer.mdsl only/),
      },
      { file: "rescuer.mdsl", line: 2, message: expect.stringMatching(/"Obey" is for occupants/) },
      { file: "calm.mdsl", line: 2, message: expect.stringMatching(/no action "GoTo"/) },
    ]);
    expect(() => drill({ ...CORRIDOR, groups: [{ at: [3, 1], tree: "leaves" }] })).toThrow(
      /no tree "leaves"/,
    );
  });
});

describe("a drill", () => {
  function leadOut() {
    const scene = drill({
      ...CORRIDOR,
      starts: [
        [7, 1],
        [50, 1],
      ],
    });
    scene.seats[0].say("follow me");
    scene.seats[0].say("run");
    scene.seats[0].walkTo([59, 1]);
    scene.run(10);
    return scene;
  }

  test("ends once the occupants and both players are out, and is measured as the paper's were", () => {
    const scene = leadOut();
    expect([scene.crowd.rescued, scene.world.stage]).toEqual([3, 0]);
    scene.seats[1].walkTo([59, 1]);
    // The first reaches the exit 50.5 m on, and the second 10 s after the first has stopped, and 7.5 m on.
    expect(resultOf(scene.world)).toMatchObject({
      completed: true,
      completionTime: expect.closeTo(0.6 + 52 / 3 + 10 + 7.5 / 3, 0),
      completionOffset: expect.closeTo(1.5 / 3 + 10 + 7.5 / 3, 0),
      travelDistance: expect.closeTo((52 + 7.5) / 2, 0),
      playerDistance: expect.closeTo((0.6 * 43 + (43 * 43 + 9 * 9) / 6 + 10 * 9 + 2.5 * 5.25) / 30.4, 0),
      extinguisherUses: 0,
      commands: 2,
      occupants: 3,
      rescued: 3,
    });
  });

  test("counts a held handle as one use, and a flood of commands as four a second", () => {
    const { seats, run, world } = drill(CORRIDOR);
    seats[0].spray([9, 1], 0);
    run(5, () => void Object.assign(seats[0].intent, { command: 6 }));
    expect(resultOf(world)).toMatchObject({ extinguisherUses: 1, commands: 20 });
  });

  test("is taken up from its tally with the same people out and the same fires", () => {
    const played = drill(CORRIDOR, [BLOCKING]);
    played.finish(() => played.crowd.rescued === 2);
    const resumed = drill(CORRIDOR, [BLOCKING]);
    restoreTallies(resumed.world, [structuredClone(played.tally)]);
    expect([resumed.crowd.rescued, resumed.flames[0].strength]).toEqual([2, 0]);
    expect(resumed.finish()).toBe(true);
    expect(resultOf(resumed.world).rescued).toBe(3);
  });
});
