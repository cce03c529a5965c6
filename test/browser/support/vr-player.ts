import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { openPage } from "./browser.ts";

const IWER_SCRIPT = join(dirname(createRequire(import.meta.url).resolve("iwer")), "../build/iwer.min.js");

/** IWER's description of a pair of controllers, with their buttons in the standard order. */
export function controllersLike(profileId, buttons, steering) {
  const gamepad = {
    mapping: "xr-standard",
    buttons: buttons.map((id) => ({ id, type: "analog", eventTrigger: { trigger: "select" }[id] })),
    axes: steering.flatMap((id) => ["x-axis", "y-axis"].map((type) => ({ id, type }))),
  };
  return { profileId, fallbackProfileIds: [], layout: { left: { gamepad }, right: { gamepad } } };
}

/** Runs in the page. It plays only by moving the emulated headset and its controllers. */
function installHeadset(controllerConfig) {
  const device = new IWER.XRDevice({ ...IWER.metaQuest3, ...(controllerConfig && { controllerConfig }) });
  const steering = device.controllers.left.inputSource.gamepad.axes.length > 2 ? "thumbstick" : "touchpad";
  device.installRuntime({ forceInstall: true });
  const frame = () => new Promise((resolve) => device.activeSession.requestAnimationFrame(resolve));
  const frames = async (count) => {
    for (let i = 0; i < count; i++) await frame();
  };
  const ticks = (count) => {
    const end = probe.now() + count;
    return probe.when(() => probe.now() >= end, "play on");
  };

  /** Frames take a change of the device to the game, and a tick takes it to the world. */
  async function settle(count) {
    await frames(count);
    await ticks(1);
  }

  /** Places are [column, row] in the map of the room that the level has reached, or [x, z] on a floor plan. */
  function look(selector) {
    const { world, seat } = tandem;
    const { Pose, Placement, Room, Member, Signal, Chaser } = world.components;
    const me = world.players[seat];
    if (world.rooms.length === 0) return { at: [Pose.get(me).x, Pose.get(me).z], stage: world.stage };
    const room = world.rooms[Math.min(world.stage, world.rooms.length - 1)];
    const origin = Placement.get(room);
    const place = (entity) => {
      const { x, y, z } = Pose.get(entity);
      return { at: [x - origin.x, z - origin.z], y, on: Signal.find(entity)?.on };
    };
    const { members, enemies } = Room.get(room);
    const thing = members.find((member) =>
      Object.values(Member.get(member).definition).includes(selector ?? ""),
    );
    return {
      ...place(me),
      thing: thing && place(thing),
      chasers: enemies.filter((enemy) => Chaser.get(enemy).target === me).length,
      solved: origin.solved,
      stage: world.stage,
      exit: origin.chunk.tiles.exit.column,
    };
  }

  /** `done` is asked on every tick, and `each` is called on every frame. */
  async function until(done, what, each) {
    let waiting = true;
    const steer = async () => {
      for (; waiting; await frame()) each();
    };
    if (each) void steer();
    try {
      await probe.when(done, what);
    } catch (error) {
      throw new Error(`${error.message}: ${JSON.stringify(look())}`);
    } finally {
      waiting = false;
    }
  }

  /** True if it got there, and false if it was stopped or ran out of time. */
  async function walkTo([column, row], { seconds = 30, stop = () => false } = {}) {
    const { stage } = look();
    const deadline = tandem.world.tick + 60 * seconds;
    const offset = () => [column - look().at[0], row - look().at[1]];
    const arrived = () => Math.hypot(...offset()) < 0.25 || look().stage > stage;
    probe.beginWalk([column, row], stop);
    await until(
      () => arrived() || stop() || tandem.world.tick > deadline,
      `walk to ${[column, row]}`,
      () => {
        const [x, z] = offset();
        const scale = 1 / Math.max(0.6, Math.hypot(x, z));
        const { heading } = tandem.headset.body.player.area;
        const [cos, sin] = [Math.cos(heading) * scale, Math.sin(heading) * scale];
        device.controllers.left.updateAxes(steering, x * cos - z * sin, x * sin + z * cos);
      },
    );
    probe.endWalk();
    device.controllers.left.updateAxes(steering, 0, 0);
    const hasArrived = arrived();
    await frames(2);
    probe.release();
    return hasArrived;
  }

  const inputOf = (side) => (device.primaryInputMode === "hand" ? device.hands : device.controllers)[side];

  async function set(side, button, value) {
    if (device.primaryInputMode === "hand") inputOf(side).updatePinchValue(value);
    else inputOf(side).updateButtonValue(button, value);
    await settle(3);
  }

  async function tap(side, button) {
    await set(side, button, 1);
    await set(side, button, 0);
  }

  /** Where a button of the menu is in the play area. */
  function placeOf({ x, y, width, height }) {
    const { mesh } = tandem.headset.panels.menu;
    const side = mesh.geometry.parameters.width;
    const target = mesh.position
      .clone()
      .set(((x + width / 2) / 1024 - 0.5) * side, (-(y + height / 2) / 1024) * side, 0);
    mesh.updateMatrix();
    return target.applyMatrix4(mesh.matrix);
  }

  /** Turns the right hand towards a button of the menu, where it is now. */
  function aimAt(button) {
    const { mesh } = tandem.headset.panels.menu;
    const target = placeOf(button);
    const { origin, direction } = tandem.headset.tracking.hands[1].ray;
    const { quaternion } = inputOf("right");
    const turn = mesh.quaternion.clone().setFromUnitVectors(direction, target.sub(origin).normalize());
    quaternion.set(...turn.multiply(mesh.quaternion.clone().set(...quaternion.quat)).toArray());
  }

  /** Aims at a button until the game sees the hand there, clicks, and waits for the menu to change. */
  async function press(label) {
    const { menu } = tandem.headset.panels;
    const { ray } = tandem.headset.tracking.hands[1];
    const find = () => menu.mesh.visible && menu.buttons.find((button) => button.label.startsWith(label));
    await frames(4);
    await until(find, `see "${label}"`);
    for (let pass = 0; pass < 10 && !menu.pick(ray)?.button?.label.startsWith(label); pass++) {
      aimAt(find());
      await frames(2);
    }
    const before = tandem.menus.panel.value;
    await tap("right", "trigger");
    await until(() => tandem.menus.panel.value !== before, `press "${label}"`);
    inputOf("right").quaternion.set(0, 0, 0, 1);
  }

  /** Looks at a place in the play area and pinches, as on Vision Pro, which IWER lacks. Gives the way to stop. */
  async function pinch(place) {
    const { head } = tandem.headset.tracking;
    const [eyes, fingers] = [device.controllers.left, device.controllers.right];
    const way = head.clone().copy(place).sub(head).normalize();
    const turn = tandem.view.rig.quaternion.clone().setFromUnitVectors(head.clone().set(0, 0, -1), way);
    eyes.position.set(...head.toArray());
    eyes.quaternion.set(...turn.toArray());
    const [ray, grip] = [eyes, fingers].map(({ inputSource }) => inputSource.targetRaySpace);
    const inputSource = new IWER.XRInputSource("none", "transient-pointer", [], ray, undefined, grip);
    const send = (type, sources) =>
      new Promise((resolve) =>
        device.activeSession.requestAnimationFrame((_, frame) => {
          showOnly(sources);
          resolve(
            device.activeSession.dispatchEvent(new IWER.XRInputSourceEvent(type, { frame, inputSource })),
          );
        }),
      );
    await send("selectstart", [inputSource]);
    await settle(3);
    return () => send("selectend", []).then(() => settle(6));
  }

  /** Hides the controllers from the page. They go on moving, and lend their poses to a pinch. */
  function showOnly(sources) {
    Object.defineProperty(device, "inputSources", { value: sources, configurable: true });
  }

  /** In metres from the middle of the play area, whose forward is north. */
  async function moveHand(side, x, y, z) {
    inputOf(side).position.set(x, y, z);
    await settle(2);
  }

  /** Puts a hand at a place in the current room's map, and this high. */
  async function reach(side, [column, row], y) {
    const { area } = tandem.headset.body.player;
    const now = area.fromFeet(tandem.headset.tracking.hands[Number(side === "right")].position);
    const [feet, { position: real }] = [look(), inputOf(side)];
    await moveHand(
      side,
      real.x + column - feet.at[0] - now.x,
      real.y + y - feet.y - now.y,
      real.z + row - feet.at[1] - now.z,
    );
  }

  /** Circles the right hand clockwise from the top of a wheel that faces south, or with `way` -1 north. */
  async function circle(done, way = 1) {
    const { position } = inputOf("right");
    const [x, y] = [position.x, position.y - 0.3];
    let angle = 0;
    await until(done, "wind the crank", () => {
      angle += 0.25;
      position.set(x + way * 0.3 * Math.sin(angle), y + 0.3 * Math.cos(angle), position.z);
    });
  }

  async function leave() {
    await until(() => look().solved, "see the exit open");
    const { stage, exit } = look();
    const lane = exit + (tandem.seat === 0 ? -0.6 : 0.6);
    await walkTo([lane, 1.5]);
    await walkTo([lane, -2]);
    await until(() => look().stage > stage, "be joined by the partner");
  }

  globalThis.vr = {
    device,
    ticks,
    look,
    until,
    walkTo,
    set,
    tap,
    press,
    moveHand,
    reach,
    circle,
    leave,
    placeOf,
    pinch,
    showOnly,
  };
}

export function openHeadsetPage(browser, url, { controllers, prepare: first, ...options } = {}) {
  const prepare = async (context) => {
    await first?.(context);
    await context.addInitScript({ path: IWER_SCRIPT });
    await context.addInitScript(installHeadset, controllers);
  };
  return openPage(browser, url, { viewport: { width: 320, height: 240 }, prepare, ...options });
}

export async function enterVr(page) {
  await page.getByRole("button", { name: "Enter VR" }).click();
  await page.waitForFunction(() => tandem.headset.presenting, undefined, { polling: 100 });
}
