import { describe, expect, onTestFinished, test } from "vitest";
import { seatAgents, seatPerson } from "../../ecs/agents/seats.ts";
import { RIGHT } from "../../ecs/core/intent.ts";
import { distance, yawTowards } from "../../ecs/core/math.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import { playAreaOf } from "../../ecs/games/fit/play-area.ts";
import { toSpace } from "../../ecs/games/fit/spaces/alignment.ts";
import { metresFrom } from "../../ecs/games/fit/synthesis/crates.ts";
import { treasuresOf } from "../../ecs/games/fit/treasure/gather-treasure.ts";
import { resultOf } from "../../ecs/measurement/play-out.ts";
import { soakLevel } from "../../ecs/measurement/soak.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { randomRoom, rectangle } from "./rooms.ts";
import { SCANS, scannedSpace } from "./scans.ts";
import { content, playIn, worldIn } from "./scene.ts";

await loadPhysics();

/** With a cupboard in the middle. */
const ROOM = {
  format: 1,
  floor: [rectangle(0, 0, 5, 4)],
  obstacles: [{ outline: rectangle(2.2, 1.6, 0.6, 0.8), height: 2 }],
};

function scene(level) {
  const world = worldIn(ROOM, { targets: { variation: 0 }, ...level });
  onTestFinished(() => freeWorld(world));
  const { Pose, Intent } = world.components;
  const [pose, intent] = [Pose, Intent].map((store) => store.get(world.players[0]));
  const run = (seconds, isDone) => {
    for (let tick = 0; tick < 60 * seconds && !isDone?.(); tick++) stepWorld(world);
  };
  const touch = (thing, grip = true, eyes = Math.min(1.6, Pose.get(thing).y + 0.8)) => {
    const { x, y, z } = Pose.get(thing);
    Object.assign(pose, { x, z });
    Object.assign(intent.hands[RIGHT], { x: 0, y, z: 0, grip });
    intent.eyes = eyes;
    run(0.05);
  };
  return { world, pose, intent, run, touch, area: playAreaOf(world) };
}

test("nothing stops a player's body or hand, and the figures say how near they came", () => {
  const { world, pose, intent, run } = scene();
  Object.assign(pose, { x: 1.2, z: 2 });
  intent.moveX = 1 / 3;
  Object.assign(intent.hands[RIGHT], { x: 0.9, y: 1 });
  run(0.7);
  expect(world.components.Holder.get(world.players[0]).hands[RIGHT].x).toBeCloseTo(2.8);
  run(1.8);
  expect(pose.x).toBeCloseTo(3.7);
  expect(resultOf(world)).toMatchObject({
    nearestReal: 0,
    travelDistance: expect.closeTo(2.5),
    inMarginTime: expect.closeTo(0.9, 1),
  });
});

describe("treasure", () => {
  test("is gathered with a closed hand, then the key appears, and it opens the chest", () => {
    const { world, touch, run } = scene();
    const [[key], [chest]] = [treasuresOf(world, "key", "hidden"), treasuresOf(world, "chest", "out")];
    const pieces = treasuresOf(world, "piece", "out");
    for (const thing of [key, chest]) touch(thing);
    touch(pieces[0], false);
    expect(treasuresOf(world, "piece", "out")).toEqual(pieces);
    expect(treasuresOf(world, "key", "hidden")).toEqual([key]);
    for (const piece of pieces) touch(piece);
    touch(chest);
    expect(world.stage).toBe(0);
    touch(key);
    touch(chest, false);
    run(2);
    expect(resultOf(world).completed).toBe(true);
  });

  test("that lies low takes a crouch", () => {
    const { world, touch } = scene();
    const low = treasuresOf(world, "piece", "out").find((piece) => world.components.Pose.get(piece).y < 0.3);
    touch(low, true, 1.31);
    expect(treasuresOf(world, "piece", "taken")).toEqual([]);
    touch(low, true, 1.2);
    expect(treasuresOf(world, "piece", "taken")).toEqual([low]);
  });
});

describe("a robot", () => {
  /** One robot, at the player's chest height. The rest are left where they are. */
  function duel(at, from) {
    const made = scene({ play: "robots" });
    const { Robot, Brain, Pose } = made.world.components;
    const [robot, ...rest] = Robot.entities;
    for (const other of rest) {
      Brain.get(other).stopped = true;
      Object.assign(Pose.get(other), { x: 0.5, z: 3.5 });
    }
    Object.assign(made.pose, from);
    Object.assign(Pose.get(robot), at, { yaw: yawTowards(at, from) });
    Robot.get(robot).hover = 1;
    return { ...made, robot, record: Robot.get(robot), brain: Brain.get(robot), place: Pose.get(robot) };
  }

  test("is destroyed by three shots, but not through a cupboard or its shield", () => {
    const { world, pose, intent, run, robot, record, brain, place } = duel(
      { x: 3.8, z: 2 },
      { x: 1.2, z: 2 },
    );
    brain.stopped = intent.hands[RIGHT].grip = true;
    intent.aim.yaw = yawTowards(pose, place);
    run(2);
    expect(record.health).toBe(3);
    pose.z = place.z = 0.8;
    run(1.5);
    expect(record.health).toBe(2);
    run(4);
    expect(world.components.Robot.has(robot)).toBe(false);
  });

  test("gives chase, stops short, and zaps a player who does not duck, without moving them", () => {
    const { world, pose, intent, run, record, place } = duel({ x: 4, z: 0.8 }, { x: 1, z: 0.8 });
    run(10, () => record.charge);
    expect(distance(pose, place)).toBeCloseTo(1.2, 1);
    run(2, () => !record.charge);
    expect(resultOf(world).zapped).toBe(1);
    run(10, () => record.charge);
    intent.eyes = 1.2;
    run(2, () => !record.charge);
    expect(resultOf(world).zapped).toBe(1);
    expect(pose).toMatchObject({ x: 1, z: 0.8 });
  });

  test("patrols while the player is out of its sight", () => {
    const { world, pose, run, place } = duel({ x: 4, z: 0.8 }, { x: 1, z: 0.8 });
    const visited = new Set();
    pose.x = -20;
    run(60, () => void visited.add([place.x, place.z].map(Math.round).join()));
    expect(visited.size).toBeGreaterThan(5);
    expect(resultOf(world).zapped).toBe(0);
  });
});

test("each round grows a new layout round the player, never on them, and never moves them", () => {
  const { world, pose, run, area } = scene({ rounds: 6, targets: { variation: 0.5 } });
  const grounds = new Set();
  while (world.stage < 5) {
    seatAgents(world);
    run(200, () => area.nextRoundAt);
    seatPerson(world, 0);
    const stood = { ...pose };
    run(5, () => !area.nextRoundAt);
    const crates = area.round.blocks.filter(({ real }) => !real);
    expect(pose).toEqual(stood);
    expect(crates.length).toBeGreaterThan(10);
    expect(Math.min(...crates.map(({ box }) => metresFrom(box, pose)))).toBeGreaterThan(0.45);
    grounds.add(JSON.stringify(crates));
  }
  expect(grounds.size).toBe(5);
});

test("nothing grows on a player who walks on while it is being made", () => {
  const { world, pose, intent, run, area } = scene({ rounds: 9, targets: { variation: 0.5 } });
  while (world.stage < 8) {
    seatAgents(world);
    run(200, () => area.growing);
    seatPerson(world, 0);
    stepWorld(world);
    intent.place = { x: 5.5 - pose.x, z: 4.5 - pose.z };
    run(9, () => !area.nextRoundAt);
    const crates = area.round.blocks.filter(({ real }) => !real);
    expect(Math.min(...crates.map(({ box }) => metresFrom(box, pose)))).toBeGreaterThan(0.45);
  }
});

test("a first round grows round where a real player stands", () => {
  const { pose, area } = scene({ standing: [1, 3], targets: { variation: 0.5 } });
  const crates = area.round.blocks.filter(({ real }) => !real);
  expect(toSpace(area.site.survey.alignment, pose)).toEqual({ x: expect.closeTo(1), z: expect.closeTo(3) });
  expect(Math.min(...crates.map(({ box }) => metresFrom(box, pose)))).toBeGreaterThan(0.45);
});

describe.each(["treasure", "robots"])("an agent finishes %s, and keeps the margin,", (play) => {
  const keepsClear = ({ completed, nearest, nearestReal }) => {
    expect(completed).toBe(true);
    expect(nearest).toBeGreaterThan(0.15);
    expect(nearestReal).toBeCloseTo(nearest, 1);
  };

  test.each(SCANS)("in the real %s", (scan) => keepsClear(playIn(scannedSpace(scan), { play, rounds: 2 })));

  test.each([1, 2, 3])("in random room %i", (seed) => keepsClear(playIn(randomRoom(seed), { play, seed })));

  test("with a person's habits", () => keepsClear(playIn(ROOM, { play }, content.profiles.get("human"))));
});

test.each([1, 3, 8, 61])("a level has no dead end after spells of random input, with seed %i", (seed) => {
  const level = soakLevel(content, { seed, measured: [] });
  expect(level.failure).toBeUndefined();
  expect(level.spells).toBeGreaterThan(2);
});
