import fc from "fast-check";
import { mean } from "simple-statistics";
import { describe, expect, test } from "vitest";
import { seatAgents } from "../../ecs/agents/seats.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import { gymOf } from "../../ecs/games/racket/gym.ts";
import { racket } from "../../ecs/games/racket/racket.ts";
import { faultOf } from "../../ecs/games/racket/shot.ts";
import { envelopeOf } from "../../ecs/games/racket/synthesis/envelope.ts";
import { appraise, synthesize } from "../../ecs/games/racket/synthesis/synthesize.ts";
import { furthestOf } from "../../ecs/games/racket/synthesis/varied.ts";
import { playOut } from "../../ecs/measurement/play-out.ts";
import { soakLevel } from "../../ecs/measurement/soak.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { content, court, HUMAN, levelOf, played, presetLevel, repeated, targetsOf } from "./scene.ts";

await loadPhysics();

const SEEDS = Array.from({ length: 100 }, (_, index) => index + 1);

/** From the shots alone, by the figures that the docs give. */
function meansOf(shots) {
  const steps = shots
    .slice(1)
    .map(({ bounce: [x, y] }, index) => Math.hypot(x - shots[index].bounce[0], y - shots[index].bounce[1]));
  return [
    mean(steps) / 1.3,
    (mean(shots.map(({ speed }) => speed)) - 5) / 4,
    (mean(shots.map(({ interval }) => 60 / interval)) - 20) / 60,
  ];
}

const missOf = (shots, { distance, speed, frequency }) =>
  Math.max(...meansOf(shots).map((each, index) => Math.abs(each - [distance, speed, frequency][index])));

describe("synthesis", () => {
  test.each([
    [0.2, 0.2, 0.2],
    [0.5, 0.5, 0.5],
    [0.8, 0.8, 0.8],
    [0.6, 0.3, 0.2],
  ])("keeps %d, %d and %d on 100 seeds, which all differ, for less than the paper's", (...means) => {
    const targets = targetsOf(...means);
    const drills = SEEDS.map((seed) => synthesize({ court, targets, seed }));
    const papers = SEEDS.slice(0, 10).map((seed) => synthesize({ court, targets, seed, strategy: "paper" }));
    const costOf = (some) => mean(some.map((shots) => appraise(court, targets, shots).cost.total));
    expect(Math.max(...drills.map((shots) => missOf(shots, targets)))).toBeLessThan(0.02);
    expect(new Set(drills.map((shots) => `${shots[20].bounce}`)).size).toBeGreaterThan(90);
    expect(synthesize({ court, targets, seed: 1 })).toEqual(drills[0]);
    expect(costOf(drills)).toBeLessThan(costOf(papers));
    expect([...drills.slice(0, 10), ...papers].flat().filter((shot) => faultOf(court, shot))).toEqual([]);
  });

  test("keeps any targets that it does not refuse, and the side exactly, with shots that can be served", () => {
    const share = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
    const wishes = fc.record({
      distance: share,
      speed: share,
      frequency: share,
      side: fc.constantFrom("any", "left", "right"),
      shots: fc.integer({ min: 2, max: 60 }),
    });
    const property = fc.property(wishes, fc.nat(), (wished, seed) => {
      const targets = { ...wished, distance: wished.distance * furthestOf(envelopeOf(court), wished) };
      const shots = synthesize({ court, targets, seed });
      const isAstray = ({ bounce: [x] }) => ({ any: false, left: x >= 0, right: x <= 0 })[targets.side];
      expect([shots.length, shots.filter((shot) => isAstray(shot) || faultOf(court, shot))]).toEqual([
        targets.shots,
        [],
      ]);
      expect(missOf(shots, targets)).toBeLessThan(0.02);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test.each([0, 0.5, 1])("chooses the shots for a duration, at a frequency of %d", (frequency) => {
    const shots = synthesize({ court, targets: targetsOf(0.5, 0.5, frequency, { duration: 90 }), seed: 1 });
    expect(Math.abs(shots.reduce((sum, { interval }) => sum + interval, 0) - 90)).toBeLessThan(2);
  });

  test("is a system that emits the shots, which become balls at their intervals", () => {
    const world = racket.levels.build(content, presetLevel("high", 3));
    const { Shot } = world.components;
    const shots = synthesize({ court, targets: targetsOf(0.8, 0.8, 0.8), seed: 3 });
    expect(Shot.entities.map((entity) => Shot.get(entity)).reverse()).toEqual(shots);
    const served = [];
    const result = playOut(
      world,
      () => world.events.some(({ type }) => type === "served") && served.push(world.tick),
    );
    expect((served[39] - served[0]) / 60).toBeCloseTo(
      shots.slice(0, 39).reduce((sum, { interval }) => sum + interval, 0),
      1,
    );
    // Nobody holds the racket.
    expect(result).toMatchObject({
      completed: true,
      shots: 40,
      landed: 40,
      lost: 40,
      returned: 0,
      mistakes: 0,
    });
    expect(result.aimError).toBeLessThan(0.02);
    freeWorld(world);
  });
});

describe("an agent", () => {
  test("with a person's habits moves more and returns fewer balls from low to medium to high", () => {
    const [low, medium, high] = ["low", "medium", "high"].map((preset) => {
      const runs = SEEDS.slice(0, 8).map((seed) => played(presetLevel(preset, seed), HUMAN));
      expect(runs.map(({ returned, lost, mistakes }) => returned + lost + mistakes)).toEqual(
        Array(8).fill(40),
      );
      return [
        mean(runs.map(({ travelDistance }) => travelDistance)),
        -mean(runs.map(({ returned }) => returned)),
      ];
    });
    expect([0, 1].map((figure) => low[figure] < medium[figure] && medium[figure] < high[figure])).toEqual([
      true,
      true,
    ]);
  });

  test("keeps to a person's reach, speed and reaction, and so loses balls that nobody could get to", () => {
    const shots = SEEDS.slice(0, 10).map((index) => ({
      bounce: [index % 2 ? 0.7 : -0.7, -0.6],
      speed: 9,
      interval: 0.3,
    }));
    const world = racket.levels.build(content, levelOf(shots));
    const [intent, pose] = ["Intent", "Pose"].map((name) => world.components[name].get(world.players[0]));
    const seen = { reach: 0, speed: 0, firstMove: undefined };
    seatAgents(world);
    const { returned } = playOut(world, () => {
      const [before, { at }] = [intent.swing.at(-2)?.at, intent.swing.at(-1)];
      seen.reach = Math.max(seen.reach, Math.hypot(at.x - pose.x, at.z - pose.z));
      if (before)
        seen.speed = Math.max(seen.speed, 60 * Math.hypot(at.x - before.x, at.y - before.y, at.z - before.z));
      if (Math.abs(at.x) > 1e-6) seen.firstMove ??= (world.tick - 180) / 60;
    });
    expect([seen.reach < 1.05, seen.speed < 9.01, seen.firstMove >= 0.15, returned < 7]).toEqual([
      true,
      true,
      true,
      true,
    ]);
    freeWorld(world);
  });

  test("plays mini tennis, which is only another file", () => {
    const result = played(presetLevel("mini-tennis", 1));
    expect([result.landed, result.returned >= 18, result.aimError < 0.02]).toEqual([20, true, true]);
  });

  test.each([1, 2, 5])("meets no dead end after spells of random input, with seed %i", (seed) => {
    expect(soakLevel(content, { seed, measured: [] }).failure).toBeUndefined();
    expect(
      soakLevel(
        { ...content, presets: new Map([["high", content.presets.get("high")]]) },
        { seed, measured: [] },
      ).failure,
    ).toBeUndefined();
  });
});

test("a workout has a warm-up, intervals that follow its curve, rests and a cool-down", () => {
  const { rooms } = played(presetLevel("workout", 1));
  expect(rooms.map(({ id }) => id.replace(/-\d+$/, ""))).toEqual([
    "warm-up",
    ...Array(5).fill("interval"),
    "cool-down",
  ]);
  expect(rooms.map(({ intensity }) => intensity)).toEqual(
    [0.175, 0.35, 0.545, 0.8, 0.545, 0.35, 0.175].map((each) => expect.closeTo(each, 1)),
  );
  // 20 s of rest and 45 s of work, and the last ball's flight.
  for (const { completionTime } of rooms.slice(1)) expect(Math.abs(completionTime - 66)).toBeLessThan(3);
});

describe("a level that adapts", () => {
  const drills = (count, more) =>
    Array.from({ length: count }, () => ({ targets: targetsOf(0.4, 0.4, 0.4, more) }));

  test("settles near its share of returns, at a higher intensity for a better player", () => {
    const settled = [2.2, 1.4, 0.7].map((strokeScatter) => {
      const level = racket.levels.schema.parse({
        seed: 1,
        drills: drills(14, { shots: 30 }),
        goal: { returns: 0.6 },
      });
      const late = played(level, { ...HUMAN, strokeScatter }).rooms.slice(6);
      const intensities = late.map(({ intensity }) => intensity);
      expect(Math.abs(mean(late.map(({ returned }) => returned / 30)) - 0.6)).toBeLessThan(0.07);
      expect(Math.max(...intensities) - Math.min(...intensities)).toBeLessThan(0.2);
      return mean(intensities);
    });
    expect([settled[0] < settled[1] - 0.1, settled[1] < settled[2] - 0.1]).toEqual([true, true]);
  });

  // A made-up heart, which follows the intensity with a lag. It says nothing of a real one.
  test.each([
    [70, 60],
    [100, 60],
    [105, 30],
  ])(
    "brings a pulse of %i plus %i for each unit of intensity into its zone, and records none of it",
    (resting, rise) => {
      const level = racket.levels.schema.parse({
        seed: 1,
        drills: drills(8, { duration: 60 }),
        goal: { heartRate: [110, 120] },
      });
      const world = racket.levels.build(content, level);
      const intent = Object.assign(world.components.Intent.get(world.players[0]), { heartRate: resting });
      playOut(world, () => {
        intent.heartRate += (resting + rise * gymOf(world).intensity - intent.heartRate) / (25 * 60);
      });
      expect(intent.heartRate).toSatisfy((beats) => beats > 109 && beats < 121);
      expect(JSON.stringify(gymOf(world).tallies)).not.toMatch(/heart|pulse/i);
      freeWorld(world);
    },
  );
});

test("a drill is narrowed so that no ball passes further out than the player can go", () => {
  const widestWith = (leeway) => {
    const world = racket.levels.build(
      content,
      levelOf([...repeated(1, [0.7, -0.6]), ...repeated(1, [-0.35, -0.6])]),
    );
    const { Intent, Served } = world.components;
    Intent.get(world.players[0]).leeway = leeway;
    let widest = 0;
    while (!racket.isOver(world)) {
      stepWorld(world);
      for (const { at } of Served.entities.map((ball) => Served.get(ball)))
        if (at.z <= 1.55) widest = Math.max(widest, Math.abs(at.x));
    }
    const [{ narrowed, landed }] = gymOf(world).tallies;
    freeWorld(world);
    return [widest, narrowed, landed];
  };
  expect(widestWith(undefined)).toEqual([expect.closeTo(1, 1), 1, 2]);
  expect(widestWith(0.5)).toEqual([
    expect.toSatisfy((metres) => metres > 0.45 && metres <= 0.5),
    expect.closeTo(0.49, 1),
    2,
  ]);
});
