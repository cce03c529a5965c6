import { describe, expect, test } from "vitest";
import { seatAgent } from "../../ecs/agents/seats.ts";
import { LOW_EYES } from "../../ecs/core/intent.ts";
import { PLAYER } from "../../ecs/core/rules.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { hudOf } from "../../src/games/fire/page/hud.ts";
import { WARM_UP } from "../../src/games/fire/page/lessons.ts";
import { firePage } from "../../src/games/fire/page/page.ts";
import { toolControlNames } from "../../src/menus/tool-controls.ts";
import { content, levelIn, sceneOf } from "./scene.ts";

const NAMES = toolControlNames(firePage.controls, "keyboard", []);
const EXIT = [28, 3];

/** The wings mirror each other, so places are given for the west one. */
function learnerIn(scene, seat) {
  const me = scene.seats[seat];
  const own = ([x, y]) => [seat === 0 ? x : 55 - x, y];
  const walk = (...places) => {
    for (const place of places) expect(me.walkTo(own(place)), `walk to ${place}`).toBe(true);
  };
  const stoopTo = (eyes) => Object.assign(me.intent, { eyes });
  const hud = () => hudOf(scene.world, me.entity, NAMES);
  const putOut = () => {
    me.spray(own([17.25, 9.75]), 0.1);
    scene.run(6);
    me.release();
  };
  const leadOut = () => {
    for (const place of [[28, 10], [28, 6], EXIT]) {
      expect(me.walkTo(place)).toBe(true);
      scene.run(10);
    }
  };
  const fetchOffice = () => {
    walk([27.5, 7], [27.5, 11]);
    me.say("follow me");
    leadOut();
  };
  const say = (command) => {
    me.say(command);
    expect(me.rescuer.said.heardBy, command).toBeGreaterThanOrEqual(5);
  };
  const lessons = {
    "Call them": () => say("come here"),
    "Leave them": () => say("stop"),
    "Lead them": () => say("follow me"),
    "Hold them back": () => [walk([9, 10]), say("wait")],
    "Get under the smoke": () => [stoopTo(LOW_EYES), walk([14, 10])],
    "Put out the fire": putOut,
    "Get them down": () => [walk([12, 10]), say("crawl")],
    "Hurry them": () => [walk([26, 10]), scene.run(10), stoopTo(PLAYER.eyeHeight), say("run")],
    "Get everybody out": leadOut,
  };
  /** With a pause before each. */
  const learn = (seconds) => {
    for (const [title, act] of Object.entries(lessons)) {
      scene.run(seconds, (tick) => tick % 6 === 0 && hud().title !== title);
      expect(hud().title).toBe(title);
      act();
    }
  };
  return { me, walk, hud, putOut, leadOut, fetchOffice, learn };
}

const warmUp = () => sceneOf(fire.levels.open(content, WARM_UP, {}).world);
const ends = ({ run, world }) => run(60, () => fire.isOver(world));

describe("the warm-up", () => {
  test.each([0, 1])("lets a slow learner in seat %i do every lesson beside the AI partner", (seat) => {
    const scene = warmUp();
    const learner = learnerIn(scene, seat);
    seatAgent(scene.world, 1 - seat, "together");
    const lines = new Set();
    scene.run(90, (tick) => tick % 30 === 0 && !lines.add(learner.hud().speech));
    expect([...lines].join()).not.toContain("fetch");
    expect([scene.crowd.rescued, scene.flames[seat].strength]).toEqual([5, 1]);
    learner.learn(3);
    if (scene.crowd.rescued < 15) learner.fetchOffice();
    expect(ends(scene)).toBe(true);
  });

  test("lets the second of a pair do every lesson after the first has done them all", () => {
    const scene = warmUp();
    const [first, second] = [0, 1].map((seat) => learnerIn(scene, seat));
    first.learn(0.2);
    first.fetchOffice();
    first.me.walkTo([27.4, 2.6]);
    second.learn(0.2);
    expect(ends(scene)).toBe(true);
  });

  test("asks for no command once there is nobody left to hear it", () => {
    const scene = warmUp();
    const { me, walk, hud, putOut, leadOut } = learnerIn(scene, 0);
    me.say("follow me");
    walk([9, 10], [14, 10]);
    putOut();
    expect(hud().title).toBe("Call them");
    walk([20, 10]);
    scene.run(15);
    leadOut();
    expect(hud().title).toBe("Get everybody out");
  });

  test("names the key of each command, and keeps a lesson up in a headset", () => {
    const { hint, lasts } = learnerIn(warmUp(), 0).hud();
    expect([hint.endsWith("(Key 2)"), lasts]).toEqual([true, true]);
  });

  test("is finished by two agents, who wait for no learner", () => {
    expect(warmUp().finish()).toBe(true);
  });
});

test("a building's partner must be a player's tree that exists, and a group's an occupant's", () => {
  const map = ["#####", "#P.G#", "#...#", "##X##"];
  const build = (more) => () => fire.levels.build(content, levelIn({ map, ...more }));
  expect(build({ partner: "occupant" })).toThrow(/give a player's tree/);
  expect(build({ partner: "rescuer-nearbye" })).toThrow(/partner: .*rescuer-nearby"/);
  expect(build({ groups: [{ at: [2.5, 1.5], tree: "rescuer" }] })).toThrow(/Give an occupant's/);
});
