import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { openHeadsetPage } from "./vr-player.ts";

const SEM = dirname(createRequire(import.meta.url).resolve("@iwer/sem/package.json"));

/** Runs in the page. What a player of a fitted level can see for themselves. */
export function installFitted() {
  const area = () => {
    const { PlayArea } = tandem.world.components;
    return PlayArea.get(PlayArea.entities[0]);
  };

  /** What to go for next, with its place and its height. */
  function next() {
    const { components, players, tick } = tandem.world;
    const { Treasure, Robot, Pose } = components;
    const me = Pose.get(players[0]);
    const some = (kind, state) =>
      Treasure.entities.filter(
        (each) => Treasure.get(each).kind === kind && Treasure.get(each).state === state,
      );
    const wanted =
      some("key", "held").length > 0
        ? some("chest", "out")
        : [...some("piece", "out"), ...some("key", "out")];
    const metres = (each) => Math.hypot(Pose.get(each).x - me.x, Pose.get(each).z - me.z);
    const [thing] = [...wanted, ...Robot.entities].sort((a, b) => metres(a) - metres(b));
    const robot = Robot.find(thing);
    return (
      thing && {
        ...Pose.get(thing),
        ...(robot && { y: robot.hover, isShielded: tick - robot.hitTick < 120 }),
        thing,
      }
    );
  }

  /** The places, a tenth of a metre apart, of a shortest way from the player to a goal. */
  function wayTo(goal) {
    const { grid, cells } = area().round.passages;
    const nearest = (to) => {
      const metres = (cell) => Math.hypot(grid.centreOf(cell).x - to.x, grid.centreOf(cell).z - to.z);
      return cells.reduce((best, cell) => (metres(cell) < metres(best) ? cell : best));
    };
    const open = new Set(cells);
    const towards = new Map([[nearest(goal), undefined]]);
    for (const cell of towards.keys())
      for (const stride of grid.strides)
        if (open.has(cell + stride) && !towards.has(cell + stride)) towards.set(cell + stride, cell);
    const way = [];
    for (
      let cell = nearest(tandem.world.components.Pose.get(tandem.world.players[0]));
      cell !== undefined;
      cell = towards.get(cell)
    )
      way.push(grid.centreOf(cell));
    return way;
  }

  globalThis.fitted = { area, next, wayTo };
}

/** Runs in the page. It plays only by moving the emulated head and hands about the real room. */
function installWalker() {
  const { device } = vr;
  const frame = () => new Promise((resolve) => device.activeSession.requestAnimationFrame(resolve));
  const inputs = () => (device.primaryInputMode === "hand" ? device.hands : device.controllers);
  const vector = ({ x, y = 0, z }) => tandem.view.rig.position.clone().set(x, y, z);
  /** Every place in the real room that the head has been at while the level was shown. */
  const trail = [];

  /** Where something that is seen in the level is in the real room. */
  const real = (place) => tandem.view.rig.worldToLocal(vector(place));

  /** In steps that a headset would not take for a leap. The hands come along. */
  async function stepTo({ x, z, y = device.position.y }) {
    for (let left = 1; left > 1e-6; await frame()) {
      const step = vector({ x, y, z }).sub(vector(device.position));
      left = step.length();
      step.clampLength(0, 0.15);
      for (const { position } of [device, inputs().left, inputs().right])
        position.set(position.x + step.x, position.y + step.y, position.z + step.z);
      if (!tandem.view.set.isHidden) trail.push([device.position.x, device.position.z]);
      if (left <= 0.15) left = 0;
    }
  }

  /** So that the game sees the right hand there, wherever in it its grip is. */
  async function putHand({ x, y, z }) {
    const { position } = inputs().right;
    await frame();
    const seen = tandem.headset.tracking.hands[1].position;
    position.set(position.x + x - seen.x, position.y + y - seen.y, position.z + z - seen.z);
    await frame();
  }

  /** Points at the floor, and so at no button. */
  async function mark(x, y, z) {
    inputs().right.quaternion.set(-Math.SQRT1_2, 0, 0, Math.SQRT1_2);
    await frame();
    await putHand({ x, y, z });
    await vr.tap("right", "trigger");
    await rest();
  }

  async function rest() {
    inputs().right.quaternion.set(0, 0, 0, 1);
    await putHand({ x: device.position.x + 0.1, y: device.position.y - 0.4, z: device.position.z });
  }

  async function fetch(thing) {
    for (const place of fitted.wayTo(thing).slice(0, -3)) await stepTo({ ...real(place), y: 1.6 });
    await stepTo({ x: device.position.x, y: Math.min(1.6, thing.y + 0.7), z: device.position.z });
    await vr.set("right", "trigger", 1);
    await putHand(real(thing));
    await vr.until(() => fitted.next()?.thing !== thing.thing, "take it");
    await vr.set("right", "trigger", 0);
    await rest();
  }

  /** One frame of hunting. */
  async function hunt(robot) {
    const { ray, position } = tandem.headset.tracking.hands[1];
    const gun = tandem.view.rig.localToWorld(position.clone());
    const isOpen = gun.distanceTo(robot) < 3 && fitted.area().round.cover.isInSight(gun, robot);
    const { quaternion } = inputs().right;
    const turn = tandem.view.rig.quaternion
      .clone()
      .setFromUnitVectors(ray.direction, real(robot).sub(position).normalize());
    quaternion.set(...turn.multiply(turn.clone().set(...quaternion.quat)).toArray());
    const pressed = Number(isOpen);
    if (device.primaryInputMode === "hand") inputs().right.updatePinchValue(pressed);
    else inputs().right.updateButtonValue("trigger", pressed);
    const step = !isOpen && fitted.wayTo(robot)[1];
    if (step) await stepTo({ ...real(step), y: 1.6 });
    for (const _ of [1, 2]) await frame();
  }

  /** Until this many rounds are won, or all of them. */
  async function play(rounds = tandem.world.stages.length) {
    const deadline = probe.now() + rounds * 2 * probe.LONGEST_WAIT;
    await rest();
    while (tandem.world.stage < rounds) {
      if (tandem.menus.isOpen || probe.now() > deadline)
        throw new Error(`Play stopped at ${JSON.stringify([fitted.next(), tandem.menus.panel.value])}`);
      const thing = fitted.next();
      if (!thing) await frame();
      else await ("isShielded" in thing ? hunt(thing) : fetch(thing));
    }
    await vr.set("right", "trigger", 0);
  }

  const panel = () => tandem.headset.panels.menu.mesh.visible && tandem.menus.panel.value;
  const says = (words) => vr.until(() => JSON.stringify(panel() || "").includes(words), `be told "${words}"`);

  globalThis.walker = { trail, real, stepTo, putHand, mark, play, says, frame };
}

/** Runs in the page. */
function furnish(capture) {
  vr.device.installSEM(IWER_SEM.SyntheticEnvironmentModule);
  vr.device.sem.loadEnvironment(JSON.parse(capture));
  // Its picture of the room takes longer to draw than the game's.
  globalThis.drawRoom = vr.device.sem.render.bind(vr.device.sem);
  vr.device.sem.render = () => {};
}

/** Runs in the page. IWER's play area has no boundary. */
function fence(corners) {
  const boundsGeometry = corners.map(([x, z]) => new DOMPointReadOnly(x, 0, z));
  const { requestReferenceSpace } = IWER.XRSession.prototype;
  IWER.XRSession.prototype.requestReferenceSpace = async function (type) {
    const space = await requestReferenceSpace.call(this, type);
    return type === "bounded-floor" ? Object.assign(space, { boundsGeometry }) : space;
  };
}

/** Runs in the page. */
function refusePassthrough() {
  const requestSession = navigator.xr.requestSession.bind(navigator.xr);
  navigator.xr.requestSession = (mode, init) =>
    mode === "immersive-ar"
      ? Promise.reject(new DOMException("No", "NotSupportedError"))
      : requestSession(mode, init);
}

/** A headset that knows a real room's `scan`, or a `boundary`, or neither, with its wearer at `standing`. */
export async function openRoomPage(
  browser,
  url,
  { scan, boundary, opaque, standing = [0, 0], ...options } = {},
) {
  const page = await openHeadsetPage(browser, url, options);
  for (const script of [installFitted, installWalker]) await page.evaluate(script);
  if (scan) {
    await page.evaluate(readFileSync(join(SEM, "build/iwer-sem.min.js"), "utf8"));
    await page.evaluate(furnish, readFileSync(join(SEM, "captures", `${scan}.json`), "utf8"));
  }
  if (boundary) await page.evaluate(fence, boundary);
  if (opaque) await page.evaluate(refusePassthrough);
  await page.evaluate(([x, z]) => {
    const { controllers, hands } = vr.device;
    for (const { position } of [vr.device, controllers.left, controllers.right, hands.left, hands.right])
      position.set(position.x + x, position.y, position.z + z);
  }, standing);
  return page;
}
