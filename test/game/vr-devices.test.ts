import { Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { seatAgent, seatPerson } from "../../ecs/agents/seats.ts";
import { loadContent } from "../../ecs/content/load-content.ts";
import { NONE } from "../../ecs/core/store.ts";
import { course } from "../../ecs/games/course/course.ts";
import { passToPartner } from "../../ecs/mechanics/throwing/aiming.ts";
import { centreOf } from "../../ecs/mechanics/trails/squares.ts";
import { pointedPlace } from "../../src/input/pointing.ts";
import { bareHand, controller, SHAPES } from "../support/fake-controllers.ts";
import { playing, withHeadset } from "../support/fake-session.ts";
import { MECHANICS } from "../support/mechanics-room.ts";
import { content } from "../support/play.ts";
import { hall, roomFiles } from "../support/rooms.ts";

/** Something to jump on, to carry and to touch, all in a row. The AI partner only follows. */
const CHORES = loadContent(course, [
  ...content.files,
  ...roomFiles(
    {
      map: hall(12),
      entities: [
        { prefab: "floor-button", at: [5, 9] },
        { prefab: "table", at: [6.3, 6] },
        { prefab: "bottle", at: [6, 6] },
        { prefab: "basket", at: [3.9, 4], container: { accepts: "bottle" } },
        { prefab: "pumpkin", at: [6.1, 2] },
      ],
      exitOpensWhen: { all: ["floor-button", "basket", "pumpkin"] },
    },
    ["root { selector { action [Leave] action [StandBy] until(ExitIsOpen) } }"],
  ),
]);

/** From the Start button to the end, with nothing but what the device has. */
async function finishLevel(sources, playerOf) {
  const vr = withHeadset(["room", "room"], sources, { from: CHORES });
  const { world, menus, run, one, pose } = vr;
  const player = playerOf(vr);
  seatAgent(world, 1, "together");
  await vr.headset.enter();
  run(0.1);
  player.click(vr.startButton());
  expect(menus.isOpen).toBe(false);
  for (const stage of [1, 2]) {
    player.goTo(9);
    player.jump();
    run(1);
    player.goTo(6);
    const release = player.take(pose(one("bottle"), 0.1));
    player.goTo(4);
    release(pose(one("basket"), 1.2));
    player.goTo(2);
    player.touch(pose(one("pumpkin"), 0.3));
    expect(vr.solved()).toBe(true);
    run(2);
    player.goTo(-2);
    expect(run(20, () => world.stage === stage)).toBe(true);
  }
  player.openMenu();
  expect(menus.isOpen).toBe(true);
}

function tap({ run }, hand, button, seconds = 0.05) {
  hand.set(button, true);
  run(seconds);
  hand.set(button, false);
  run(0.05);
}

function tapPad(vr, hand, right, forward) {
  hand.touchpad(right, forward);
  tap(vr, hand, "touchpad");
  hand.touchpad(0, 0);
}

/** How far the player is from a row in the middle of the room that they are in now. */
function wayTo({ me, components }, row) {
  const feet = components.Pose.get(me.entity);
  const place = new Vector3(feet.x + 5 - me.at().column, 0, feet.z + row - me.at().row);
  return () => place.clone().sub(feet).setY(0);
}

const BY_TOUCHPAD = {
  jump: (vr, hand) => tapPad(vr, hand, 0.2, 0.6),
  menu: (vr, hand) => tapPad(vr, hand, 0, -0.8),
};
const BY_BUTTONS = { jump: (vr, hand) => tap(vr, hand, "a"), menu: (vr, hand) => tap(vr, hand, "b") };
const PADS = [
  "Left touchpad",
  "Right touchpad, sideways",
  "Press top of right touchpad",
  "Press bottom of right touchpad",
];
const STICKS = ["Left stick", "Right stick"];

/** What a person would press, and what the menu says for walking, turning, jumping and the menu. */
const CONTROLLERS = {
  quest: { ...BY_BUTTONS, says: [...STICKS, "A or X", "B or Y"] },
  vive: { ...BY_TOUCHPAD, says: PADS },
  wmr: { ...BY_TOUCHPAD, says: [...STICKS, "Press top of a touchpad", "Press bottom of a touchpad"] },
  index: {
    ...BY_BUTTONS,
    menu: (vr, hand) => tap(vr, hand, "stick"),
    says: [...STICKS, "A", "Click a stick"],
  },
  sixButtons: { ...BY_BUTTONS, says: [...STICKS, "A or X", "B or Y"] },
  touchpadOnly: { ...BY_TOUCHPAD, says: PADS },
  stickOnly: {
    jump: (vr, hand) => tap(vr, hand, "stick"),
    menu: (vr, hand) => tap(vr, hand, "stick", 1),
    says: [...STICKS, "Click a stick", "Hold a stick in"],
  },
};

const pairOf = (model) => [controller("left", model), controller("right", model)];

const withControllers = (left, right, model) => (vr) => {
  const moveTo = (place) => {
    right.position.copy(vr.real(place));
    vr.run(0.3);
  };
  return {
    click(place) {
      right.aimAt(place);
      tap(vr, right, "trigger");
    },
    goTo(row) {
      const way = wayTo(vr, row);
      vr.run(10, () => {
        const { x, z } = way().normalize();
        left.stick(x, -z);
        return way().length() < 0.1;
      });
      left.stick(0, 0);
    },
    jump: () => CONTROLLERS[model].jump(vr, right),
    openMenu: () => CONTROLLERS[model].menu(vr, right),
    take(place) {
      moveTo(place);
      right.set("grip", true);
      vr.run(0.1);
      right.position.set(0.15, 1.3, 0);
      return (over) => {
        moveTo(over);
        right.set("grip", false);
        vr.run(1);
      };
    },
    touch(place) {
      moveTo(place);
      right.position.set(0.15, 1, 0);
    },
  };
};

describe.each(Object.keys(CONTROLLERS))("%s controllers", (model) => {
  test("finish a level", async () => {
    const pair = pairOf(model);
    await finishLevel(pair, withControllers(...pair, model));
  });

  test("turn, point and teleport, and are shown their own controls", async () => {
    const [left, right] = pairOf(model);
    const { run, me, headset, controls, lessons, ...vr } = await playing("floor-button", [right, left], {
      settings: { movement: "teleport" },
    });
    const { Teleport, Turn, Jump, Menu } = controls();
    expect([Teleport, Turn, Jump, Menu]).toEqual(CONTROLLERS[model].says);
    expect([headset.kind, lessons()]).toEqual(["controllers", [`Jump: ${Jump}`]]);

    tap({ run }, right, "trigger");
    expect(headset.takePointing().direction.z).toBeCloseTo(-1);
    me.place([8, 13]);
    left.aim(0, -Math.atan(1 / 2));
    for (const forward of [1, 0]) {
      left.stick(0, forward);
      run(1);
    }
    expect(me.at().row).toBeCloseTo(11, 0);
    right.stick(1, 0);
    run(0.5);
    expect([me.intent.yaw, vr.menus.isOpen]).toEqual([expect.closeTo(-Math.PI / 4), false]);
  });
});

describe("nothing happens by accident", () => {
  test("when a wand's touchpad is pressed to walk or to turn, or the thumb slides while it is pressed", async () => {
    const [left, right] = pairOf("vive");
    const vr = await playing("open-door", [left, right]);
    for (const forward of [1, -1]) tapPad(vr, left, 0, forward);
    tapPad(vr, right, 0.8, -0.5);
    expect([vr.count("jumped"), vr.menus.isOpen]).toEqual([0, false]);
    right.set("touchpad", true);
    vr.run(0.1);
    right.touchpad(0, -1);
    vr.run(0.1);
    expect([vr.count("jumped"), vr.menus.isOpen]).toEqual([1, false]);
  });

  test("when an Index's stick clicks as it is pushed", async () => {
    const [left, right] = pairOf("index");
    const vr = await playing("open-door", [left, right]);
    left.stick(0, 1);
    tap(vr, left, "stick");
    expect(vr.menus.isOpen).toBe(false);
  });
});

describe("an odd pair", () => {
  test("of a wand and an Index controller finishes a level", async () => {
    const pair = [controller("left", "vive"), controller("right", "index")];
    await finishLevel(pair, withControllers(...pair, "index"));
  });

  test("of wands that do not know their sides finishes a level", async () => {
    const [right, left] = [controller("none", "vive"), controller("none", "vive")];
    await finishLevel([right, left], withControllers(left, right, "vive"));
  });

  test.each([
    ["a bare hand", () => [bareHand("left")]],
    ["nothing", () => []],
  ])("of a controller and %s walks and turns with the one stick", async (_, others) => {
    const right = controller("right");
    const { me, run, controls } = await playing("open-door", [right, ...others()]);
    expect(controls()).toMatchObject({
      Walk: "Right stick, up and down",
      Turn: "Right stick, sideways",
      Menu: "B or Y",
    });
    me.place([8, 13]);
    right.stick(0.3, 1);
    run(1);
    right.stick(-1, 0.3);
    run(1);
    expect([me.at().row, me.intent.yaw]).toEqual([expect.closeTo(10, 1), expect.closeTo(Math.PI / 4)]);
  });

  test("with only triggers plays by gesture", async () => {
    const [left, right] = pairOf("triggerOnly");
    const vr = await playing("open-door", [left, right]);
    expect(vr.controls()).toMatchObject({
      Teleport: "Trigger at the floor",
      Menu: "Triggers, hands together",
    });
    vr.me.place([8, 13]);
    right.aim(0, -Math.atan(1 / 2));
    tap(vr, right, "trigger");
    vr.run(1);
    expect(vr.me.at().row).toBeCloseTo(11, 0);
    left.position.copy(right.position);
    for (const hand of [left, right]) hand.set("trigger", true);
    vr.run(0.05);
    expect(vr.menus.isOpen).toBe(true);
  });
});

describe("a bare hand", () => {
  async function aimingDown(room = "open-door") {
    const hand = bareHand("right");
    const vr = await playing(room, [bareHand("left"), hand]);
    const make = (...shapes) => {
      for (const shape of shapes) {
        hand.shape(SHAPES[shape] ?? shape);
        vr.run(0.1);
      }
    };
    vr.me.place([8, 13]);
    hand.aim(0, -Math.atan(1 / 2));
    return { ...vr, hand, make };
  }

  test.each([
    [["pinch", "open"], 11],
    [["curled", "curledPinch", "curled"], 11],
    [["curledPinch", "curled"], 11],
    [["pinch", "curledPinch", "open"], 11],
    [["fist", "thumbOnFist", "open"], 13],
    [["curledPinch", "thumbOnFist", "curledPinch", "open"], 13],
  ])("that goes %j at the floor ends on row %d", async (shapes, row) => {
    const { me, run, make } = await aimingDown();
    make(...shapes);
    run(1);
    expect(me.at().row).toBeCloseTo(row, 0);
  });

  test.each([
    ["a fist that loosens a little", "fist", { index: 0.105, middle: 0.1, gap: 0.05 }, "open"],
    ["a pinch with the other fingers curled", "curledPinch", { ...SHAPES.curledPinch, gap: 0.03 }, "curled"],
  ])("keeps a bottle in %s, until it opens", async (_, closed, looser, opened) => {
    const { me, hand, make, all, pose, real } = await aimingDown("bottles");
    const bottle = all("bottle")[2];
    me.place([2, 12]);
    hand.position.copy(real(pose(bottle, 0.1)));
    make({ ...SHAPES.open, gap: 0.03 }, { index: 0.105, middle: 0.1, gap: 0.05 });
    expect(me.held()).toBe(NONE);
    make(closed, looser);
    expect(me.held()).toBe(bottle);
    make(opened);
    expect(me.held()).toBe(NONE);
  });

  test("does not teleport with the pinches that open and close the menu", async () => {
    const { me, run, hand, make, sources, menus } = await aimingDown();
    const [left] = sources;
    left.aim(0, -0.5);
    left.position.copy(hand.position);
    for (const isOpen of [true, false]) {
      left.shape(SHAPES.pinch);
      make("open", "pinch");
      expect(menus.isOpen).toBe(isOpen);
      left.shape(SHAPES.open);
      make("open");
    }
    run(1);
    expect(me.at().row).toBeCloseTo(13);
  });
});

describe.each([
  ["without", () => []],
  ["with", () => [bareHand("left"), bareHand("right")]],
])("Vision Pro, %s the hand permission,", (_, tracked) => {
  /** Pinches with hands in the lap. Tracked fingers meet a frame before the system says so, and part after. */
  function pinching(vr) {
    const hands = vr.sources.filter(({ hand }) => hand);
    const fingers = [-0.15, 0.15].map((x, side) => (hands[side]?.position ?? new Vector3()).set(x, 1, -0.15));
    const hold = (place, side = 1) => {
      hands[side]?.shape(SHAPES.pinch);
      vr.run(1 / 60);
      const stop = vr.pinch(place, fingers[side]);
      vr.run(0.1);
      return () => {
        stop();
        vr.run(1 / 60);
        hands[side]?.shape(SHAPES.open);
        vr.run(0.1);
      };
    };
    const move = (x, y, z, seconds = 0.2) =>
      vr.run(seconds, () => void fingers[1].addScaledVector({ x, y, z }, 1 / 60 / seconds));
    const wall = new Vector3(0, 2, -5);
    const drag = (x, y, z, seconds = 0) => {
      const stop = hold(wall);
      move(x, y, z);
      vr.run(seconds);
      stop();
      fingers[1].sub({ x, y, z });
    };
    return {
      hold,
      move,
      drag,
      click: (place) => hold(place)(),
      jump: () => drag(0, 0.3, 0),
      touch: (place) => hold(vr.real(place))(),
      goTo(row) {
        const way = wayTo(vr, row);
        for (let trip = 0; trip < 6 && way().length() > 0.3; trip++) {
          hold(vr.real(way().add(vr.pose(vr.me.entity))), 0)();
          vr.run(3, () => !vr.headset.body.player.teleport.waitingAt);
        }
      },
      take(place) {
        const stop = hold(vr.real(place));
        return (over) => {
          fingers[1].copy(vr.real(over));
          vr.run(0.4);
          stop();
          fingers[1].set(0.15, 1, -0.15);
          vr.run(1);
        };
      },
      openMenu() {
        fingers[0].copy(fingers[1]).x -= 0.1;
        for (const stop of [hold(wall, 0), hold(wall, 1)]) stop();
      },
    };
  }

  async function visiting(room, place, options, y = 0) {
    const vr = await playing(room, tracked(), options);
    vr.me.place(place, y);
    vr.run(0.3);
    const player = pinching(vr);
    return { ...vr, ...player, grasp: (name, up) => player.hold(vr.real(vr.pose(vr.one(name), up))) };
  }

  test("finishes a level", () => finishLevel(tracked(), pinching));

  test("presses Start with a pinch that falls between two frames, and is shown its own controls", async () => {
    const vr = withHeadset("floor-button", tracked());
    await vr.headset.enter();
    vr.run(0.1);
    const { row } = vr.me.at();
    vr.pinch(vr.startButton(), new Vector3(0.15, 1, -0.15))();
    vr.run(2);
    expect([vr.menus.isOpen, vr.headset.kind, vr.me.at().row]).toEqual([false, "hands", expect.closeTo(row)]);
    expect(vr.controls()).toMatchObject({ Teleport: "Look down, pinch", "Walk, turn": "Pinch, and drag" });
    expect(vr.lessons()).toEqual(["Jump: Pinch, and lift"]);
  });

  test("walks and turns by dragging a pinch, which then neither points nor teleports", async () => {
    const { me, drag, run, headset } = await visiting("open-door", [8, 13]);
    drag(0, 0, -0.25, 1);
    const { row } = me.at();
    drag(0.2, 0, 0);
    run(1);
    expect(row).toBeCloseTo(9.7, 0);
    expect([me.at().row, me.intent.yaw]).toEqual([expect.closeTo(row, 1), expect.closeTo(-Math.PI / 4)]);
    expect(headset.takePointing()).toBeUndefined();
  });

  test("pushes the chest that it looks at", async () => {
    const { grasp, run, at, one, me } = await visiting("push-chest", [7, 12.2]);
    const before = at(one("chest")).row;
    const stop = grasp("chest", 0.6);
    run(1);
    stop();
    run(1);
    expect([before - at(one("chest")).row > 0.3, me.at().row]).toEqual([true, expect.closeTo(12.2, 1)]);
  });

  test("carries the chest with a partner, holding it in one pinch and teleporting with the other", async () => {
    const { world, me, grasp, hold, real, pose, run, at, one } = await visiting("carry-chest", [5, 11.5]);
    seatAgent(world, 1, "together");
    grasp("chest", 0.5);
    expect(run(5, () => at(one("chest")).y > 0.4)).toBe(true);
    hold(real(pose(me.entity).add({ x: 0, y: 0, z: 1.5 })), 0)();
    run(2);
    expect([me.held(), at(one("chest")).row > 12]).toEqual([one("chest"), true]);
  });

  test("climbs by pulling on the rung that it looks at", async () => {
    const { grasp, move, run, me } = await visiting("ladders", [5, 9.2]);
    grasp("black-ladder", 1.5);
    move(0, -0.5, 0, 0.5);
    run(0.5);
    expect(me.at().y).toBeCloseTo(0.5, 1);
  });

  test("pulls a lever", async () => {
    const { grasp, move, run, one, components, lessons } = await visiting("room", [5, 9.9], {
      from: MECHANICS,
    });
    grasp("sprung", 1.45);
    expect(lessons()).toEqual(["Look at the lever, pinch, and pull down."]);
    expect(components.Signal.get(one("sprung")).on).toBe(false);
    move(0, -0.45, 0);
    run(0.5);
    expect(components.Signal.get(one("sprung")).on).toBe(true);
  });

  test("winds a crank", async () => {
    const { grasp, move, one, components } = await visiting("room", [2, 9.9], { from: MECHANICS });
    grasp("crank", 1.35);
    for (let step = 0; step < 180; step++) {
      const angle = (2 * Math.PI * step) / 90;
      move(0.014 * Math.cos(angle), -0.014 * Math.sin(angle), 0, 1 / 60);
    }
    expect(components.Crank.get(one("crank")).wound).toBeCloseTo(0.5, 1);
  });

  test("throws a sack to the partner, and catches it again", async () => {
    const vr = await visiting("room", [8, 12.9], { from: MECHANICS });
    const { world, me, partner, grasp, move, hold, run, one } = vr;
    const stop = grasp("sack", 0.2);
    partner.place([3, 12.9]);
    seatAgent(world, 1, "together");
    move(0, 0.3, 0);
    run(0.3);
    move(-0.3, 0, 0, 0.15);
    stop();
    expect(run(2, () => partner.held() === one("sack"))).toBe(true);
    seatPerson(world, 1);
    partner.release(passToPartner(world, partner.entity, partner.intent));
    hold(new Vector3(-5, 1.6, 0));
    expect(run(2, () => me.held() === one("sack"))).toBe(true);
  });

  test("points at the square that it looks at, as a guide", async () => {
    const { world, me, one, touch, headset } = await visiting("safe-path", [8.5, 18.5], {}, 1);
    const square = centreOf(world, one("first-trail"), [1, 2]);
    touch(square);
    expect(pointedPlace(world, me.entity, headset.takePointing())).toEqual(square);
  });
});
