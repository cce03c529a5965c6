import { Vector3 } from "three";
import { describe, expect, test, vi } from "vitest";
import { NONE } from "../../ecs/core/store.ts";
import { bareHand, controller, SHAPES } from "../support/fake-controllers.ts";
import { playing, withHeadset } from "../support/fake-session.ts";

const UP = new Vector3(0, 1, 0);
const pair = () => [controller("left"), controller("right")];

const DEATHS = {
  disconnects: ({ sources }, hand) => sources.splice(sources.indexOf(hand), 1),
  "loses its pose": (_, hand) => Object.assign(hand.gripSpace, { hidden: true }),
};

async function holdingABottle([left, right], close) {
  const vr = await playing("bottles", [left, right]);
  const bottle = vr.all("bottle")[2];
  vr.me.place([2, 12]);
  right.position.copy(vr.real(vr.pose(bottle, 0.1)));
  close(right);
  vr.run(0.1);
  vr.me.place([8, 13]);
  return { ...vr, bottle, right };
}

describe.each(Object.entries(DEATHS))("a controller that %s", (_, die) => {
  test.each([0, 1])("on a rung, in hand %d, leaves the player free to climb down", async (side) => {
    const hands = pair();
    const vr = await playing("ladders", [...hands]);
    const { me, run } = vr;
    me.place([5, 9.2]);
    hands[side].position.set(0, 1.5, -0.5);
    hands[side].set("grip", true);
    run(0.5, () => void hands[side].position.add({ x: 0, y: -1 / 60, z: 0 }));
    die(vr, hands[side]);
    for (const hand of hands) hand.stick(0, -1);
    run(0.5);
    expect(me.at().y).toBeCloseTo(0.5, 1);
    run(2);
    expect([me.at().y, me.at().row > 10]).toEqual([0, true]);
  });

  test("in mid-swing keeps a bottle for a moment, and then drops it without a throw", async () => {
    const vr = await holdingABottle(pair(), (hand) => hand.set("grip", true));
    const { me, right, run, at, bottle } = vr;
    right.position.set(0, 1.2, 0.3);
    run(0.15, () => void right.position.add({ x: 0, y: 0, z: -4 / 60 }));
    die(vr, right);
    run(0.5);
    expect(me.held()).toBe(bottle);
    run(2);
    expect([me.held(), at(bottle).row]).toEqual([NONE, expect.closeTo(12.7, 0)]);
  });

  test("while it aims neither teleports nor presses a button", async () => {
    const [left, right] = pair();
    const vr = await playing("open-door", [left, right], { settings: { movement: "teleport" } });
    vr.me.place([8, 13]);
    left.aim(0, -0.4);
    left.stick(0, 1);
    vr.run(0.1);
    die(vr, left);
    left.stick(0, 0);
    vr.run(2);
    expect([vr.me.at().row, vr.headset.body.player.teleport.target]).toEqual([expect.closeTo(13), undefined]);

    vr.menus.open();
    vr.run(0.1);
    right.aimAt(vr.startButton());
    right.set("trigger", true);
    vr.run(0.1);
    die(vr, right);
    vr.run(2);
    expect(vr.menus.isOpen).toBe(true);
  });
});

test("a bare hand may be out of sight for longer than a controller, but not for ever", async () => {
  const vr = await holdingABottle([bareHand("left"), bareHand("right")], (hand) => hand.shape(SHAPES.fist));
  DEATHS.disconnects(vr, vr.right);
  vr.run(3);
  expect(vr.me.held()).toBe(vr.bottle);
  vr.run(3);
  expect(vr.me.held()).toBe(NONE);
});

describe("a start", () => {
  test("that fails ends its session, so that the next one works", async () => {
    const { xr, headset } = withHeadset("open-door", pair());
    vi.spyOn(xr, "setSession").mockRejectedValueOnce(new Error("The context was lost."));
    await headset.enter();
    expect([headset.presenting, xr.session]).toEqual([false, undefined]);
    expect(headset.trouble).toContain("The context was lost.");
    await headset.enter();
    expect([headset.presenting, headset.trouble]).toEqual([true, ""]);
  });

  test("that the headset breaks off leaves the player on the screen", async () => {
    const { xr, headset } = withHeadset("open-door", pair());
    xr.setSession = (session) => session.end();
    await headset.enter();
    expect([headset.presenting, headset.trouble]).toEqual([
      false,
      expect.stringContaining("could not start"),
    ]);
  });

  test("that is asked for twice happens once", async () => {
    const { headset } = withHeadset("open-door", pair());
    await Promise.all([headset.enter(), headset.enter()]);
    expect([headset.presenting, headset.trouble]).toEqual([true, ""]);
  });

  test.each([
    [[60, 72, 80, 90, 120], [[72]]],
    [[120, 90], [[90]]],
    [[], []],
    [undefined, []],
  ])("with the frame rates %j asks for %j, and goes on if it is refused", async (rates, asked) => {
    const updateTargetFrameRate = vi.fn().mockRejectedValue(new Error("No."));
    const session = { supportedFrameRates: rates && Float32Array.from(rates), updateTargetFrameRate };
    const { headset } = await playing("open-door", pair(), { session });
    expect([headset.presenting, updateTargetFrameRate.mock.calls]).toEqual([true, asked]);
  });
});

test("the heading is kept on entering VR and on leaving it", async () => {
  const { head, headset, screen, me, run, menus } = withHeadset("open-door", pair(), { heading: 1 });
  head.orientation.setFromAxisAngle(UP, 2);
  await headset.enter();
  menus.close();
  run(0.1);
  expect(me.intent.yaw).toBeCloseTo(1);
  head.orientation.setFromAxisAngle(UP, 2.5);
  run(0.1);
  headset.exit();
  expect(screen.heading).toBeCloseTo(1.5);
});

describe("an open menu comes back to arm's length and more, straight ahead,", () => {
  test.each([
    ["after recentring a little", -0.4, true],
    ["after recentring a long way", -1.3, true],
    ["when the player walks up to it", -1.3, false],
  ])("%s", async (_, z, recentred) => {
    const { head, headset, xr, run } = withHeadset("open-door", pair());
    await headset.enter();
    run(0.1);
    head.position.z = z;
    if (recentred) xr.getReferenceSpace().dispatchEvent(new Event("reset"));
    run(1 / 60);
    expect(headset.panels.menu.mesh.position).toMatchObject({
      x: expect.closeTo(0),
      z: expect.closeTo(z - 1.5),
    });
  });
});

test("the edge of the view is sharp while there is something to read", async () => {
  const { xr, menus, run } = await playing("open-door", pair());
  const hint = { stage: 1, stages: 1, title: "Room", hint: "Walk.", captions: [], prompts: [] };
  const foveationAfter = (seconds, change) => {
    change();
    run(seconds);
    return xr.foveation;
  };
  expect([
    foveationAfter(0.1, () => Object.assign(menus.hud, { value: hint })),
    foveationAfter(8, () => {}),
    foveationAfter(0.1, menus.open),
  ]).toEqual([0, 0.5, 0]);
});

describe("before the browser says that it is hidden, a headset", () => {
  test.each([
    ["on a table", 0.0002, true],
    ["on a still head", 0.003, false],
    ["in an emulator", 0, false],
  ])("%s, which trembles by %d m, counts as taken off: %s", async (_, metres, takenOff) => {
    const { head, headset, menus, run } = await playing("open-door", pair());
    run(4, (tick) => void head.position.setX(metres * Math.sin(tick / 20)));
    expect([menus.isOpen, headset.attended]).toEqual([takenOff, !takenOff]);
    head.position.y += 0.1;
    run(0.1);
    expect(headset.attended).toBe(true);
  });

  test("that has lost its pose pauses the game", async () => {
    const { head, headset, menus, run } = await playing("open-door", pair());
    head.hidden = true;
    run(1);
    expect(menus.isOpen).toBe(false);
    run(1);
    expect([menus.isOpen, headset.attended]).toEqual([true, false]);
  });
});
