import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bounce } from "../../ecs/games/racket/physics/bounce.ts";
import { arcOf, copyOf } from "../../ecs/games/racket/physics/flight.ts";
import { moveBall } from "../../ecs/games/racket/physics/move-ball.ts";
import { launchOf } from "../../ecs/games/racket/shot.ts";
import { readStrokes } from "../../ecs/games/racket/strokes.ts";
import { readSourceFile } from "../../src/node/files.ts";
import { ROOT } from "../support/server.ts";
import { court } from "./scene.ts";

const RADIUS = 0.02;
const TOP = 0.76;

const vector = ([x, y, z]) => ({ x, y, z });
const ballOf = (at, velocity = [0, 0, 0], spin = [0, 0, 0]) => ({
  at: vector(at),
  velocity: vector(velocity),
  spin: vector(spin),
});

/** Gives its contacts, and where it was on each tick. */
function follow(start, seconds, swingAt = () => []) {
  const [ball, contacts, path] = [copyOf(start), [], []];
  for (let tick = 0; tick < 60 * seconds; tick++) {
    moveBall(court, ball, tick / 60, (tick + 1) / 60, swingAt((tick + 1) / 60), (touched, state) =>
      contacts.push({ touched, tick, ...copyOf(state) }),
    );
    path.push({ ...ball.at });
  }
  return { contacts, path, ball };
}

test("dropped from 30 cm, the ball rises to 23", () => {
  const { contacts, path } = follow(ballOf([0.2, TOP + RADIUS + 0.3, 0.7]), 0.7);
  expect(Math.max(...path.slice(contacts[0].tick).map(({ y }) => y)) - TOP - RADIUS).toBeCloseTo(0.23, 2);
});

test("its constants are those of a 40 mm ball of 2.7 g in air", () => {
  const perCoefficient = (0.5 * 1.204 * Math.PI * RADIUS ** 2) / 0.0027;
  expect(court.ball.drag / perCoefficient).toSatisfy((drag) => drag > 0.4 && drag < 0.5);
  expect(court.ball.lift / perCoefficient / RADIUS).toSatisfy((slope) => slope > 0.5 && slope < 1);
  const { ball } = follow(ballOf([9, 200, 0]), 5);
  expect(-ball.velocity.y).toBeCloseTo(Math.sqrt(9.81 / 0.128), 2);
});

describe("spin", () => {
  // The ball goes towards +z, so topspin turns about +x.
  const [top, flat, back] = [150, 0, -150].map(
    (spin) => follow(ballOf([0, 1.16, -1.5], [0, 1, 6], [spin, 0, 0]), 0.6).contacts[0],
  );

  test("makes topspin dip and backspin float", () => {
    expect([top, flat, back].map(({ touched }) => touched)).toEqual(["table", "table", "table"]);
    expect(top.at.z).toBeLessThan(flat.at.z - 0.2);
    expect(back.at.z).toBeGreaterThan(flat.at.z + 0.2);
  });

  test("makes topspin kick, and backspin check, and a flat ball pick up topspin", () => {
    const [kicked, plain, checked] = [300, 0, -100].map(
      (spin) => follow(ballOf([0, 0.79, 0.5], [0, -3, 3], [spin, 0, 0]), 0.05).contacts[0],
    );
    expect(kicked.velocity.z).toBeGreaterThan(4);
    expect(plain.velocity.z).toBeLessThan(2);
    expect(checked.velocity.z).toBeLessThan(plain.velocity.z - 0.1);
    expect(plain.spin.x).toBeGreaterThan(80);
  });

  test("comes from brushing the rubber, and sends a ball up off a still racket", () => {
    const normal = vector([0, 0, -1]);
    const [brushed, blocked] = [ballOf([0, 0, 0], [0, 0, 4]), ballOf([0, 0, 0], [0, 0, 4], [150, 0, 0])];
    bounce(brushed, RADIUS, court.racket, normal, vector([0, 5, -2]));
    bounce(blocked, RADIUS, court.racket, normal);
    expect([brushed.spin.x < -150, brushed.velocity.y > 2, blocked.velocity.y > 1]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

test("no bounce off something still adds energy", () => {
  const part = (most) => fc.double({ min: -most, max: most, noNaN: true });
  const energy = ({ velocity: v, spin: w }) =>
    v.x ** 2 + v.y ** 2 + v.z ** 2 + (2 / 3) * RADIUS ** 2 * (w.x ** 2 + w.y ** 2 + w.z ** 2);
  const property = fc.property(
    fc.tuple(part(20), part(20), part(20)),
    fc.tuple(part(600), part(600), part(600)),
    fc.constantFrom(court.table, court.racket),
    (velocity, spin, surface) => {
      const ball = ballOf([0, 0, 0], velocity, spin);
      const before = energy(ball);
      bounce(ball, RADIUS, surface, vector([0.6, 0.8, 0]));
      return energy(ball) <= before + 1e-9;
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the table's edge turns a ball aside, the net stops one, and its cord lets one trickle over", () => {
  const [edge] = follow(ballOf([0.7625 + 0.012, 1, 0.7]), 0.5).contacts;
  expect([edge.touched, edge.velocity.x > 1]).toEqual(["table", true]);
  for (const speed of [3, 40]) {
    const { contacts, path } = follow(ballOf([0, 0.86, 0.2], [0, 0, -speed]), 0.3);
    expect([contacts[0].touched, Math.min(...path.map(({ z }) => z)) > 0]).toEqual(["net", true]);
  }
  const { contacts } = follow(ballOf([0, 0.9125 + 0.016, 0.05], [0, 0, -4]), 0.6);
  expect(contacts.slice(0, 2).map(({ touched, at }) => [touched, at.z < 0])).toEqual([
    ["net", false],
    ["table", true],
  ]);
});

/** A stroke round a shoulder 0.7 m away, which is at the ball's place at `MET` seconds. */
const MET = 0.2;
function swingOf(speed, rate, phase) {
  const poses = Array.from({ length: Math.ceil(0.5 * rate) }, (_, frame) => {
    const time = (frame + phase) / rate;
    const angle = (speed / 0.7) * Math.max(-0.09, Math.min(0.09, time - MET));
    return {
      time,
      at: vector([0.7 * Math.cos(angle) - 0.7, 3, 5 - 0.7 * Math.sin(angle)]),
      normal: vector([-Math.sin(angle), 0, -Math.cos(angle)]),
    };
  });
  return (time) => poses.slice(0, poses.findIndex((pose) => pose.time >= time) + 1).slice(-8);
}

/** One that is this far from the middle of the face as it gets there, at this speed. */
function arriving(speed, across, up) {
  const start = ballOf([0, 0, 0], [0, 1, speed * 1.3]);
  const { at } = follow({ ...start, at: vector([9, 9, 0]) }, MET).ball;
  return { ...start, at: vector([across, 3 + up + 9 - at.y, 5 - at.z]) };
}

test("a swing of 15 m/s never passes through a ball of 10 m/s", () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(
    fc.constantFrom(30, 60, 72, 90, 120),
    share,
    share,
    share,
    (rate, phase, across, up) => {
      const { contacts, ball } = follow(
        arriving(10, 0.09 * (across - 0.5), 0.09 * (up - 0.5)),
        0.25,
        swingOf(15, rate, phase),
      );
      return contacts.length === 1 && ball.velocity.z < -20;
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(follow(arriving(10, 0, 0.11), 0.3, swingOf(15, 72, 0)).contacts).toEqual([]);
});

test.each([3, 8, 15])("a swing of %i m/s gives the same return at 72, 90 and 120 Hz", (speed) => {
  const returns = [72, 90, 120].flatMap((rate) =>
    [0, 0.3, 0.7].map(
      (phase) => follow(arriving(6, 0.02, -0.01), 0.25, swingOf(speed, rate, phase)).contacts[0].velocity,
    ),
  );
  const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) / Math.hypot(a.x, a.y, a.z);
  expect(Math.max(...returns.map((each) => apart(each, returns[0])))).toBeLessThan(0.01);
});

test("a racket that is found somewhere else strikes nothing on its way there", () => {
  const poses = [6, 4].map((z, frame) => ({
    time: frame / 60,
    at: vector([0, 3, z]),
    normal: vector([0, 0, 1]),
  }));
  expect(follow(ballOf([0, 3, 5]), 1 / 60, () => poses).contacts).toEqual([]);
});

// D'Ambrosio et al., "Achieving Human Level Competitive Robot Table Tennis" (CC BY 4.0).
const STROKES = join(ROOT, "../shared/data/balls/rallies-sample.json");

test.skipIf(!existsSync(STROKES))(
  "95% of real strokes clear the net and land, and far fewer without drag and spin",
  () => {
    const shots = readStrokes(court, readSourceFile(STROKES), 1);
    const shareOn = (played) =>
      shots.filter((shot) => {
        const { landing, clearance } = arcOf(played, launchOf(played, shot));
        return clearance > 0 && Math.abs(landing.x) < 0.7625 && landing.z > 0 && landing.z < 1.37;
      }).length / shots.length;
    console.log(`Real strokes that land: ${shareOn(court).toFixed(3)}`);
    expect(shareOn(court)).toBeGreaterThanOrEqual(0.95);
    expect(shareOn({ ...court, ball: { ...court.ball, drag: 0, lift: 0 } })).toBeLessThan(0.7);
  },
);
