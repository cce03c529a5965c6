import { Group, Quaternion, Scene, Vector3 } from "three";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { stepWorld } from "../../ecs/core/schedule.ts";
import { findMeeting, findStroke } from "../../ecs/games/racket/agents/stroke.ts";
import { gymOf } from "../../ecs/games/racket/gym.ts";
import { racket } from "../../ecs/games/racket/racket.ts";
import { launchOf } from "../../ecs/games/racket/shot.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { describeLevel } from "../../src/games/racket/page/hud.ts";
import { CourtSet } from "../../src/games/racket/view/court-set.ts";
import { RacketBody } from "../../src/games/racket/vr/racket-body.ts";
import { changeSettings, settingsFrom } from "../../src/page/settings.ts";
import { FixedClock } from "../../src/session/fixed-clock.ts";
import { Tracking } from "../../src/xr/tracking.ts";
import { fakeCanvas } from "../support/fake-session.ts";
import { content, court, levelOf, repeated } from "./scene.ts";

await loadPhysics();

/** The game's own body and view, frame by frame as the page has them, with a mocked headset. */
async function standAt(shots, { head = [0, 1.62, 0], gaze = [0, 0, -1], boundary, settings = {} } = {}) {
  vi.stubGlobal("document", { createElement: fakeCanvas });
  changeSettings(settings);
  const world = racket.levels.build(content, levelOf(shots));
  onTestFinished(() => {
    vi.unstubAllGlobals();
    changeSettings(settingsFrom({}));
    freeWorld(world);
  });
  const [tracking, set, clock, rig] = [
    new Tracking(),
    new CourtSet(new Scene()),
    new FixedClock(),
    new Group(),
  ];
  const felt = [];
  Object.assign(tracking, { hasPose: true }).head.set(...head);
  tracking.gaze.set(...gaze);
  for (const [side, hand] of tracking.hands.entries())
    Object.assign(hand, {
      bindings: {},
      source: { gamepad: { hapticActuators: [{ pulse: () => felt.push(`buzz ${side}`) }] } },
    });
  const menus = { isOpen: true };
  const body = new RacketBody({
    tracking,
    menus,
    view: { rig, set },
    party: { session: { world } },
    play: (cue) => felt.push(cue),
  });
  const boundsGeometry = boundary?.map(([x, z]) => ({ x, y: 0, z }));
  body.began({ requestReferenceSpace: async () => ({ boundsGeometry }) });
  set.show(world);
  await Promise.resolve();
  const frame = (shown, seconds) => {
    body.follow({
      predictedDisplayTime: 1000 * shown,
      getPose: () => ({ transform: { matrix: new Group().matrix.elements } }),
    });
    clock.advance(seconds, () => {
      body.writeIntent(world, world.players[0]);
      stepWorld(world);
      set.noteTick();
    });
    body.placeRig(undefined, clock.blend);
    rig.updateMatrixWorld();
    return felt.splice(0);
  };
  frame(0, 0);
  menus.isOpen = false;
  return { world, tracking, set, rig, frame };
}

describe("one swing", () => {
  const [shot] = repeated(1);
  const stroke = findStroke(
    court,
    findMeeting(court, { ...launchOf(court, shot), phase: "coming" }, 3),
    { x: 0.2, z: -0.9 },
    0.7,
  );

  /** `jitter` is the seconds by which the page's clock wobbles about the headset's. */
  async function swing(rate, jitter, settings) {
    const { world, tracking, set, rig, frame } = await standAt([shot], { settings });
    const hand = tracking.hands[settings?.handedness === "left" ? 0 : 1];
    const frames = [];
    for (let index = 1; !racket.isOver(world); index++) {
      const since = Math.max(-0.2, Math.min(0.2, index / rate - stroke.time));
      // It speeds up through the ball.
      const blade = new Vector3().copy(stroke.at).addScaledVector(stroke.velocity, since + 2 * since ** 2);
      hand.grip.copy(new Quaternion().setFromUnitVectors(new Vector3(1, 0, 0), stroke.normal));
      hand.position
        .copy(rig.worldToLocal(blade.clone()))
        .add(new Vector3(0, 0, court.racket.reach).applyQuaternion(hand.grip));
      const felt = frame(index / rate, 1 / rate + jitter * (Math.sin(7 * index) - Math.sin(7 * (index - 1))));
      expect(set.racket.position.distanceTo(blade)).toBeLessThan(1e-9);
      frames.push({ felt, time: index / rate });
    }
    return { ball: gymOf(world).tallies[0].balls[0], frames };
  }

  test("lands in the same place at 72, 90 and 120 Hz, and sounds and buzzes once, on the first frame after the ball is met", async () => {
    const ends = [];
    for (const rate of [72, 90, 120]) {
      const { ball, frames } = await swing(rate, 0);
      const felt = frames.filter((each) => each.felt.length > 0);
      expect(felt.map((each) => each.felt)).toEqual([["stroke", "buzz 1"]]);
      expect(felt[0].time - stroke.time).toSatisfy((late) => late > -0.001 && late < 1 / rate + 0.001);
      expect(ball.outcome).toBe("returned");
      ends.push(ball.end);
    }
    for (const [x, y] of ends) expect(Math.hypot(x - ends[0][0], y - ends[0][1])).toBeLessThan(0.005);
  });

  test("is not spoilt by a page's clock that wobbles by 3 ms, or by the other hand", async () => {
    const [steady, wobbly] = [await swing(72, 0), await swing(72, 0.003, { handedness: "left" })];
    expect(Math.hypot(...[0, 1].map((axis) => steady.ball.end[axis] - wobbly.ball.end[axis]))).toBeLessThan(
      0.03,
    );
    expect(wobbly.frames.flatMap(({ felt }) => felt)).toEqual(["stroke", "buzz 0"]);
  });
});

test("the grip turns the racket in the hand", async () => {
  const { set, tracking, rig } = await standAt(repeated(1), {
    settings: { gripTilt: "90°", gripTwist: "90°" },
  });
  const hand = rig.localToWorld(tracking.hands[1].position.clone());
  expect(set.racket.position.clone().sub(hand).toArray()).toEqual(
    [0, -0.13, 0].map((each) => expect.closeTo(each)),
  );
  expect(Math.abs(new Vector3(1, 0, 0).applyQuaternion(set.racket.quaternion).z)).toBeCloseTo(1);
});

test.each([
  [1.62, 0.76],
  [1.25, 0.586],
  [1.8, 0.844],
])("the table is in front of eyes at %d m, and %d m high", async (eyes, height) => {
  const { rig } = await standAt(repeated(1), { head: [1, eyes, 2], gaze: [1, 0, 0] });
  expect(rig.worldToLocal(new Vector3(0, 0.76, 0)).toArray()).toEqual(
    [1 + 1.95, height, 2].map((each) => expect.closeTo(each)),
  );
});

test("in a boundary the table is turned to the long side, and the drill is narrowed and says so", async () => {
  const boundary = [
    [-0.7, -1],
    [0.7, -1],
    [0.7, 1],
    [-0.7, 1],
  ];
  const { world, rig, frame } = await standAt(repeated(2, [0.7, -0.6]), { boundary, head: [0.5, 1.6, 0.8] });
  const { Served } = world.components;
  expect(describeLevel(world)).toMatch(/narrowed to 7\d%/);
  const met = [];
  for (let index = 1; !racket.isOver(world); index++) {
    frame(index / 60, 1 / 60);
    for (const { at } of Served.entities.map((ball) => Served.get(ball)))
      if (Math.abs(at.z - 1.55) < 0.05) met.push(rig.worldToLocal(new Vector3().copy(at)));
  }
  expect(met.length).toBeGreaterThan(0);
  for (const { x, z } of met) expect([Math.abs(x) < 0.5, Math.abs(z) < 0.78]).toEqual([true, true]);
});
