import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { openPage } from "./browser.ts";

const IWER = join(dirname(createRequire(import.meta.url).resolve("iwer")), "../build/iwer.min.js");

/** Runs in the page. It plays only by moving the emulated headset and its controllers. */
function installHeadset() {
  const device = new IWER.XRDevice(IWER.metaQuest3);
  device.installRuntime({ forceInstall: true });
  const frame = () => new Promise((resolve) => device.activeSession.requestAnimationFrame(resolve));
  const frames = async (count) => {
    for (let i = 0; i < count; i++) await frame();
  };

  /** Places are [column, row] in the map of the room that the level has reached. */
  function look(selector) {
    const { world, seat } = tandem;
    const { Pose, Placement, Room, Member, Signal, Chaser } = world.components;
    const room = world.track[Math.min(world.stage, world.track.length - 1)];
    const origin = Placement.get(room);
    const place = (entity) => {
      const { x, y, z } = Pose.get(entity);
      return { at: [x - origin.x, z - origin.z], y, on: Signal.find(entity)?.on };
    };
    const { members, enemies } = Room.get(room);
    const thing = members.find((member) =>
      Object.values(Member.get(member).definition).includes(selector ?? ""),
    );
    const me = world.players[seat];
    return {
      ...place(me),
      thing: thing && place(thing),
      chasers: enemies.filter((enemy) => Chaser.get(enemy).target === me).length,
      solved: origin.solved,
      stage: world.stage,
      exit: origin.chunk.tiles.exit.column,
    };
  }

  async function until(done, what, each) {
    for (const deadline = performance.now() + 60_000; !done(); await frame()) {
      if (performance.now() > deadline) throw new Error(`Could not ${what}: ${JSON.stringify(look())}`);
      each?.();
    }
  }

  /** True if it got there, and false if it was stopped or ran out of time. */
  async function walkTo([column, row], { seconds = 30, stop = () => false } = {}) {
    const { stage } = look();
    const deadline = tandem.world.tick + 60 * seconds;
    const offset = () => [column - look().at[0], row - look().at[1]];
    const arrived = () => Math.hypot(...offset()) < 0.25 || look().stage > stage;
    await until(
      () => arrived() || stop() || tandem.world.tick > deadline,
      `walk to ${[column, row]}`,
      () => {
        const [x, z] = offset();
        const scale = 1 / Math.max(0.6, Math.hypot(x, z));
        device.controllers.left.updateAxes("thumbstick", x * scale, z * scale);
      },
    );
    device.controllers.left.updateAxes("thumbstick", 0, 0);
    return arrived();
  }

  const inputOf = (side) => (device.primaryInputMode === "hand" ? device.hands : device.controllers)[side];

  async function set(side, button, value) {
    if (device.primaryInputMode === "hand") inputOf(side).updatePinchValue(value);
    else inputOf(side).updateButtonValue(button, value);
    await frames(3);
  }

  async function tap(side, button) {
    await set(side, button, 1);
    await set(side, button, 0);
  }

  /** Aims the right hand at a button of the menu, until the game sees it there, and clicks. */
  async function press(label) {
    const { menu } = tandem.headset.panels;
    const find = () => menu.mesh.visible && menu.buttons.find((button) => button.label.startsWith(label));
    await frames(4);
    await until(find, `see "${label}"`);
    const { x, y, width, height } = find();
    const side = menu.mesh.geometry.parameters.width;
    const target = menu.mesh.position
      .clone()
      .set(((x + width / 2) / 1024 - 0.5) * side, (-(y + height / 2) / 1024) * side, 0);
    menu.mesh.updateMatrix();
    target.applyMatrix4(menu.mesh.matrix);
    const hand = inputOf("right");
    const { ray } = tandem.headset.tracking.hands[1];
    for (let pass = 0; pass < 10 && !menu.pick(ray)?.button?.label.startsWith(label); pass++) {
      const { origin, direction } = ray;
      const turn = menu.mesh.quaternion
        .clone()
        .setFromUnitVectors(direction, target.clone().sub(origin).normalize());
      const { x, y, z, w } = turn.multiply(menu.mesh.quaternion.clone().set(...hand.quaternion.quat));
      hand.quaternion.set(x, y, z, w);
      await frames(2);
    }
    await tap("right", "trigger");
    hand.quaternion.set(0, 0, 0, 1);
  }

  /** In metres from the middle of the play area, whose forward is north. */
  async function moveHand(side, x, y, z) {
    inputOf(side).position.set(x, y, z);
    await frames(2);
  }

  async function leave() {
    await until(() => look().solved, "see the exit open");
    const { stage, exit } = look();
    const lane = exit + (tandem.seat === 0 ? -0.6 : 0.6);
    await walkTo([lane, 1.5]);
    await walkTo([lane, -2]);
    await until(() => look().stage > stage, "be joined by the partner");
  }

  globalThis.vr = { device, frames, look, until, walkTo, set, tap, press, moveHand, leave };
}

export function openHeadsetPage(browser, url, options = {}) {
  const prepare = async (context) => {
    await context.addInitScript({ path: IWER });
    await context.addInitScript(installHeadset);
  };
  return openPage(browser, url, { viewport: { width: 320, height: 240 }, prepare, ...options });
}

export async function enterVr(page) {
  await page.getByRole("button", { name: "Enter VR" }).click();
  await page.waitForFunction(() => tandem.headset.presenting, undefined, { polling: 100 });
}
