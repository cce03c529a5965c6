import { Euler, Group, Vector3 } from "three";
import { afterEach, describe, expect, test, vi } from "vitest";
import { COMMANDS } from "../../ecs/games/fire/commands.ts";
import { isLow } from "../../ecs/games/fire/smoke.ts";
import { hudOf } from "../../src/games/fire/page/hud.ts";
import { firePage } from "../../src/games/fire/page/page.ts";
import { DesktopInput } from "../../src/input/desktop-input.ts";
import { toolControlNames } from "../../src/menus/tool-controls.ts";
import { bareHand, controller, SHAPES } from "../support/fake-controllers.ts";
import { headsetOn, pastTheMenu } from "../support/fake-session.ts";
import { drill } from "./scene.ts";

afterEach(() => vi.unstubAllGlobals());

const { controls } = firePage;
const FIRE = [4.25, 9.25];

/** The player faces north, 3.5 m from the middle of a fire, with a group behind them. */
function hall() {
  const map = ["####X####", ...Array(12).fill("#.......#"), "#########"];
  const starts = [
    [4.25, 5.75],
    [1.75, 1.75],
  ];
  const scene = drill({ map, starts, groups: [{ at: [6, 2.5] }] }, [{ at: FIRE, radius: 0.75, smoke: 4 }]);
  const [me] = scene.seats;
  return {
    ...scene,
    said: () => COMMANDS[me.rescuer.said.command - 1],
    isLow: () => isLow(scene.world, me.entity),
    isOut: () => scene.flames[0].strength === 0,
    base: (up = 0.1) => new Vector3(scene.flames[0].x, up, scene.flames[0].z),
  };
}

describe("on a screen", () => {
  function atADesk() {
    const scene = hall();
    const [me] = scene.seats;
    const [window, canvas] = [new EventTarget(), new EventTarget()];
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
    const pad = { id: "pad", mapping: "standard", axes: [0, 0, 0, 0], buttons };
    vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
    vi.stubGlobal(
      "document",
      Object.assign(new EventTarget(), { pointerLockElement: canvas, exitPointerLock() {} }),
    );
    vi.stubGlobal("navigator", { getGamepads: () => [pad] });
    const input = new DesktopInput({ canvas, screenOnly: new Group() }, { open() {} }, controls);
    input.takeControl();
    const run = (seconds, each) =>
      scene.run(seconds, () => each?.() || input.read(1 / 60) || input.writeIntent(scene.world, me.entity));
    const send = (type, fields) => {
      for (const target of [canvas, window]) target.dispatchEvent(Object.assign(new Event(type), fields));
    };
    const type = (code) => {
      for (const event of ["keydown", "keyup"]) send(event, { code, key: "" });
      run(0.3);
    };
    const push = (button) => {
      for (const pressed of [true, false]) {
        buttons[button].pressed = pressed;
        run(0.15);
      }
    };
    const lookDown = (radians) => send("mousemove", { movementX: 0, movementY: radians / 0.0025 });
    return { ...scene, me, input, buttons, run, send, type, push, lookDown };
  }

  test("keys 1 to 6 give the commands, and the other digits nothing", () => {
    const { type, said, me, input, world, send } = atADesk();
    for (const [index, command] of COMMANDS.entries()) {
      type(`Digit${index + 1}`);
      expect([said(), me.rescuer.said.heardBy]).toEqual([command, 5]);
    }
    send("keydown", { code: "Digit9", key: "9" });
    input.writeIntent(world, me.entity);
    expect(me.intent.command).toBe(0);
  });

  test("the mouse sprays for as long as it is held, and only the base counts", () => {
    const { send, run, me, lookDown, isOut, tally } = atADesk();
    send("mousedown", { button: 0 });
    run(1);
    expect(me.rescuer.jet).toBe("too high");
    lookDown(0.45);
    expect(run(5, isOut)).toBe(true);
    send("mouseup", { button: 0 });
    run(0.1);
    expect([me.rescuer.jet, tally.players[0].extinguisherUses]).toEqual(["off", 1]);
  });

  test("Space gets down and up, and a fire can be put out from the floor", () => {
    const { type, send, run, isLow, isOut, lookDown } = atADesk();
    type("Space");
    lookDown(0.15);
    send("keydown", { code: "KeyE", key: "e" });
    expect([isLow(), run(5, isOut)]).toEqual([true, true]);
    type("Space");
    expect(isLow()).toBe(false);
  });

  test("a gamepad gives each command, gets down and sprays", () => {
    const { push, said, isLow, isOut, buttons, run } = atADesk();
    expect([12, 15, 5, 4, 14, 13].map((button) => push(button) ?? said())).toEqual(COMMANDS);
    push(0);
    navigator.getGamepads()[0].axes[3] = 0.5;
    run(0.2);
    navigator.getGamepads()[0].axes[3] = 0;
    buttons[7].pressed = true;
    expect([isLow(), run(5, isOut)]).toEqual([true, true]);
  });

  test("a thumb on the spray button aims by dragging, and stops when it lifts or a menu opens", () => {
    const { input, send, run, me } = atADesk();
    const jetAfter = (act) => [act(), run(0.1), me.rescuer.jet].at(-1);
    const thumb = { pointerId: 3, clientX: 500, clientY: 200 };
    expect(jetAfter(() => input.touch.holdUse(thumb))).toBe("too high");
    expect(jetAfter(() => send("pointermove", { ...thumb, clientY: 275 }))).toBe("on the base");
    expect(jetAfter(() => send("pointerup", thumb))).toBe("off");
    expect(jetAfter(() => input.touch.holdUse(thumb))).toBe("on the base");
    expect(jetAfter(() => input.releaseControl())).toBe("off");
  });
});

async function inVr(sources, settings = {}, eyes = 1.6) {
  const waiting = headsetOn(hall(), sources, { settings, tool: controls });
  waiting.head.position.y = eyes;
  const vr = await pastTheMenu(waiting);
  const { run, headset, world, me } = vr;
  const names = () => toolControlNames(controls, headset.kind, headset.inHands);
  /** Closes a hand, moves it towards a command, and opens it. */
  const turnWheel = (hand, close, index, open = () => close(false)) => {
    const from = hand.position.clone();
    const angle = (index * Math.PI) / 3;
    close(true);
    run(0.1);
    const { quaternion } = headset.body.player.tool.wheel.mesh;
    hand.position.add(
      new Vector3(Math.sin(angle), Math.cos(angle), 0).applyQuaternion(quaternion).setLength(0.08),
    );
    run(0.1);
    open();
    run(0.2);
    hand.position.copy(from);
  };
  const showHud = (more) => {
    vr.menus.hud.value = { notice: "", captions: [], ...hudOf(world, me.entity, names()), ...more };
  };
  const tap = (hand, button) => {
    for (const down of [true, false]) {
      hand.set(button, down);
      run(0.05);
    }
  };
  return { ...vr, names, turnWheel, showHud, tap, aim: (hand, up) => hand.aimAt(vr.real(vr.base(up))) };
}

const pairOf = (model) => ["left", "right"].map((side) => controller(side, model));
const fistOf = (hand) => (closed) => hand.shape(closed ? SHAPES.fist : SHAPES.open);

describe.each([
  ["quest", "right"],
  ["quest", "left"],
  ["vive", "right"],
  ["index", "left"],
])("with %s controllers, %s-handed", (model, handedness) => {
  async function holding() {
    const hands = pairOf(model);
    const [other, main] = handedness === "right" ? hands : [hands[1], hands[0]];
    return { ...(await inVr([...hands], { handedness })), main, other };
  }

  test("the main trigger sprays where the hand points, and the other does not", async () => {
    const { main, other, aim, run, me, isOut, names } = await holding();
    other.set("trigger", true);
    run(0.1);
    expect(me.rescuer.jet).toBe("off");
    main.set("trigger", true);
    aim(main, 1.2);
    run(0.1);
    expect(me.rescuer.jet).toBe("too high");
    aim(main);
    expect(run(5, isOut)).toBe(true);
    expect(names().use).toBe(`Hold the ${handedness} trigger`);
  });

  test("either grip gives each command by the wheel, and none if it is not moved", async () => {
    const { main, other, turnWheel, said, tap, tally } = await holding();
    for (const hand of [main, other]) {
      const grip = (down) => hand.set("grip", down);
      expect(COMMANDS.map((_, index) => turnWheel(hand, grip, index) ?? said())).toEqual(COMMANDS);
    }
    tap(other, "grip");
    expect(tally.players[0]).toMatchObject({ commands: 12, extinguisherUses: 0 });
  });

  test("the jump button gets down and up, and so does kneeling", async () => {
    const { main, tap, isLow, head, run } = await holding();
    const button = model === "vive" ? "touchpad" : "a";
    expect([1, 2].map(() => tap(main, button) ?? isLow())).toEqual([true, false]);
    head.position.y = 0.9;
    run(0.1);
    expect(isLow()).toBe(true);
  });
});

describe("with Quest controllers", () => {
  test.each([
    ["standing", 1.8, 1.1],
    ["seated", 1.1, 0.7],
  ])("%s, one who has got down by the button can put out a fire", async (posture, eyes, hands) => {
    const [left, right] = pairOf("quest");
    const { tap, isLow, aim, run, isOut } = await inVr([left, right], { posture }, eyes);
    expect(isLow()).toBe(false);
    right.position.y = hands;
    tap(right, "a");
    aim(right);
    right.set("trigger", true);
    expect([isLow(), run(5, isOut)]).toEqual([true, true]);
  });

  test("a teleport stops at the flames, and keeps a crawler down", async () => {
    const [left, right] = pairOf("quest");
    const { tap, run, me, isLow, headset } = await inVr([left, right], { movement: "teleport" });
    tap(right, "a");
    left.aim(0, 0);
    left.stick(0, 1);
    run(0.1);
    left.stick(0, 0);
    run(0.1);
    expect(run(6, () => !headset.body.player.teleport.waitingAt)).toBe(true);
    expect(me.at()[1]).toBeGreaterThan(7);
    expect(me.at()[1]).toBeLessThan(FIRE[1] - 0.6);
    expect(isLow()).toBe(true);
  });

  test("a controller that dies while spraying stops, and the other takes over and is named", async () => {
    const [left, right] = pairOf("quest");
    const { sources, aim, run, me, isOut, names } = await inVr([left, right]);
    aim(right);
    right.set("trigger", true);
    run(0.2);
    sources.pop();
    run(1.1);
    expect([me.rescuer.jet, isOut()]).toEqual(["off", false]);
    expect(names()).toMatchObject({ use: "Hold the left trigger", map: "Menu, then Map" });
    aim(left);
    left.set("trigger", true);
    expect(run(5, isOut)).toBe(true);
  });

  test("the wheel opens before the eyes, wherever the hand hangs", async () => {
    const [left, right] = pairOf("quest");
    const { run, headset, head } = await inVr([left, right]);
    left.position.set(-0.3, 0.8, 0.1);
    left.set("grip", true);
    run(0.1);
    const { position, visible } = headset.body.player.tool.wheel.mesh;
    expect(visible).toBe(true);
    expect(position.clone().sub(head.position).angleTo(headset.tracking.gaze)).toBeLessThan(0.2);
  });

  test("a wheel gives nothing if its controller dies or the menu opens", async () => {
    const [left, right] = pairOf("quest");
    const { turnWheel, sources, run, menus, tally, headset } = await inVr([left, right]);
    const grip = (down) => left.set("grip", down);
    turnWheel(left, grip, 0, () => [menus.open(), run(0.1), grip(false), run(0.1), menus.close()]);
    turnWheel(left, grip, 0, () => [sources.shift(), run(1.1)]);
    expect([tally.players[0].commands, headset.body.player.tool.wheel.mesh.visible]).toEqual([0, false]);
  });

  test("the map comes up when its hand is looked at, and not for a look at the floor ahead", async () => {
    const [left, right] = pairOf("quest");
    const { head, run, headset, showHud } = await inVr([left, right]);
    const seenAt = (pitch, yaw) => {
      head.orientation.setFromEuler(new Euler(pitch, yaw, 0, "YXZ"));
      run(0.05);
      return headset.body.map.mesh.visible;
    };
    showHud({ map: { aspect: 2, paint() {} } });
    left.position.set(-0.18, 1.15, -0.35);
    expect([seenAt(0, 0), seenAt(-0.5, 0), seenAt(-0.65, 0.45), seenAt(0, 0)]).toEqual([
      false,
      false,
      true,
      false,
    ]);
  });

  test("a lesson stays up, and advice is shown however often it has been", async () => {
    const { run, headset, showHud } = await inVr(pairOf("quest"));
    const isUpAfter = (more) => [showHud(more), run(8), headset.panels.hint.mesh.visible].at(-1);
    const prompts = [{ text: "Aim lower", isNews: true }];
    expect([{ prompts: [] }, { prompts: [], lasts: true }, { prompts }].map(isUpAfter)).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe("with bare hands", () => {
  const hands = () => ["left", "right"].map(bareHand);

  test("the main fist sprays, and the other gives each command", async () => {
    const [left, right] = hands();
    const { turnWheel, said, aim, run, isOut, me } = await inVr([left, right]);
    expect(COMMANDS.map((_, index) => turnWheel(left, fistOf(left), index) ?? said())).toEqual(COMMANDS);
    aim(right);
    right.shape(SHAPES.fist);
    expect(run(5, isOut)).toBe(true);
    expect(me.at()[1]).toBeCloseTo(5.75);
  });

  test("a pinch at the fire sprays, and one at the floor teleports", async () => {
    const [left, right] = hands();
    const { aim, run, isOut, me, tally } = await inVr([left, right]);
    const pinch = (seconds) => [right.shape(SHAPES.pinch), run(seconds), right.shape(SHAPES.open), run(1.5)];
    aim(right);
    pinch(4);
    expect([isOut(), me.at()[1]]).toEqual([true, expect.closeTo(5.75)]);
    pinch(0.2);
    expect(me.at()[1]).toBeGreaterThan(8);
    expect(tally.players[0].extinguisherUses).toBe(1);
  });

  test("fingers that curl on the way to a pinch give no command, and do not spray", async () => {
    const [left, right] = hands();
    const { turnWheel, tally } = await inVr([left, right]);
    for (const hand of [left, right]) {
      hand.aim(0, 1);
      const pinch = () => hand.shape(SHAPES.curledPinch);
      turnWheel(hand, () => hand.shape(SHAPES.curled), 5, pinch);
    }
    expect(tally.players[0]).toMatchObject({ commands: 0, extinguisherUses: 0 });
  });
});

describe("by look and pinch", () => {
  test.each([
    ["right", 0.35],
    ["left", -0.35],
  ])("the %s hand, resting in the lap, puts out the fire that is looked at", async (_, x) => {
    const { pinch, real, base, run, isOut, me } = await inVr([]);
    me.place([4.25, 5.25]);
    const stop = pinch(real(base()), new Vector3(x, 0.8, -0.1));
    expect(run(5, isOut)).toBe(true);
    stop();
    run(1);
    expect([me.rescuer.jet, me.at()[1]]).toEqual(["off", expect.closeTo(5.25)]);
  });

  test("a pinch at the floor teleports, and one that is lifted gets down", async () => {
    const { pinch, run, me, isLow, tally } = await inVr([]);
    const fingers = new Vector3(0.2, 1, -0.3);
    pinch(new Vector3(2, 0, 0), fingers.clone())();
    run(1.5);
    expect(me.at()[0]).toBeGreaterThan(5.5);
    const stop = pinch(new Vector3(2, 2, 0), fingers);
    run(0.1);
    fingers.y += 0.25;
    run(0.1);
    stop();
    run(0.1);
    expect([isLow(), tally.players[0].extinguisherUses]).toEqual([true, 0]);
  });
});
