import { Color, Group, MathUtils } from "three";
import { type Point3, yawTowards } from "../../../../ecs/core/math.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { playAreaOf, type Robot } from "../../../../ecs/games/fit/play-area.ts";
import { isShielded } from "../../../../ecs/games/fit/robots/fire-laser.ts";
import { BOLT, ROBOT } from "../../../../ecs/games/fit/robots/robots.ts";
import type { Theme } from "../../../../ecs/games/fit/theme.ts";
import { prefersCalm } from "../../../page/settings.ts";
import type { Frame } from "../../../view/member-view.ts";
import { Puppet } from "../../../view/puppet.ts";
import { burst, Sparks } from "../../../view/sparks.ts";
import { TrackedPose } from "../../../view/tracked-pose.ts";

const COLORS = {
  glow: new Color("#ffe27a"),
  shadow: new Color("#120c20"),
  laser: new Color("#7dffb0"),
  bolt: new Color("#ff4030"),
  shield: new Color("#5ab4ff"),
};

const BURSTS = {
  stowed: burst(14, "#ffe27a", 1, 0.02, 0.5),
  appeared: burst(18, "#ffffff", 1.2, 0.02, 0.6),
  unlocked: burst(50, "#ffd24a", 2.2, 0.03, 1),
  hit: burst(10, "#7dffb0", 1.5, 0.025, 0.35),
  destroyed: burst(40, "#ff9a3c", 2.2, 0.04, 0.8),
};

/** Ticks for which a shot is seen. */
const SHOT = 7;

/** Radians to which a chest's lid opens. */
const LID = 1.9;

interface Shown {
  puppet: Puppet;
  pose: TrackedPose;
  /** Metres. */
  height: number;
  /** Where its middle was last drawn, since a robot that is destroyed has no place any more. */
  middle: Point3;
  /** Where its last bolt was aimed. */
  aim?: Point3;
}

/** A round's treasure or robots, and the shots between them and the player. */
export class ItemsView {
  readonly root = new Group();
  readonly #shown = new Map<Entity, Shown>();
  readonly #sparks = new Sparks();

  /** Call as a round begins. */
  show(world: World): void {
    const { Treasure, Robot, Pose } = world.components;
    const { theme, round } = playAreaOf(world);
    for (const { puppet } of this.#shown.values()) puppet.dispose();
    this.#shown.clear();
    for (const entity of [...Treasure.entities, ...Robot.entities]) {
      const kind: keyof Theme["items"] = Treasure.find(entity)?.kind ?? "robot";
      const { look, size } = theme.items[kind];
      const [puppet, pose] = [new Puppet(look, size), Pose.get(entity)];
      puppet.mesh.rotation.y = yawTowards(pose, round.start);
      this.root.add(puppet.mesh);
      this.#shown.set(entity, { puppet, pose: new TrackedPose(pose), height: size[1], middle: { ...pose } });
    }
  }

  noteTick(world: World): void {
    for (const { pose } of this.#shown.values()) pose.noteTick();
    if (prefersCalm()) return;
    for (const { type, subject } of world.events) {
      const middle = this.#shown.get(subject)?.middle;
      if (middle && type in BURSTS) this.#sparks.emitAt(middle, BURSTS[type as keyof typeof BURSTS]);
    }
  }

  update(world: World, frame: Frame): void {
    const { Treasure, Robot, Laser } = world.components;
    for (const [entity, shown] of this.#shown) {
      shown.puppet.mesh.visible = Robot.has(entity);
      if (Robot.has(entity)) drawRobot(world, entity, shown, frame);
      else if (Treasure.has(entity)) drawTreasure(world, entity, shown, frame);
    }
    const laser = Laser.find(frame.viewer);
    if (laser && world.tick - laser.firedTick < SHOT)
      frame.overlays.beam(
        laser.from,
        laser.to,
        0.005,
        COLORS.laser,
        1 - (world.tick - laser.firedTick) / SHOT,
      );
    this.#sparks.draw(frame.overlays, frame.seconds);
  }
}

function drawTreasure(world: World, entity: Entity, shown: Shown, frame: Frame): void {
  const { kind, state } = world.components.Treasure.get(entity);
  const at = world.components.Pose.get(entity);
  const { mesh, limbs } = shown.puppet;
  mesh.visible = kind === "chest" || state === "out" || state === "held";
  Object.assign(shown.middle, at);
  if (kind === "chest") {
    mesh.position.set(at.x, 0, at.z);
    limbs.lever.rotation.x = MathUtils.damp(
      limbs.lever.rotation.x,
      state === "taken" ? LID : 0,
      6,
      frame.seconds,
    );
    frame.overlays.fan(mesh.position, 0.3, 0.3, COLORS.shadow, 0.6);
    return;
  }
  shown.pose.place(mesh, frame.blend);
  mesh.position.y -= shown.height / 2;
  mesh.rotation.y =
    state === "held" ? world.components.Intent.get(frame.viewer).yaw : 1.5 * frame.time + entity;
  if (state !== "out") return;
  mesh.position.y += 0.015 * Math.sin(2 * frame.time + entity);
  frame.overlays.fan({ x: at.x, y: -0.04, z: at.z }, 0.25, 0.25, COLORS.glow, 0.7);
}

function drawRobot(world: World, entity: Entity, shown: Shown, frame: Frame): void {
  const robot = world.components.Robot.get(entity);
  const { mesh, material } = shown.puppet;
  shown.pose.place(mesh, frame.blend);
  frame.overlays.fan({ ...mesh.position, y: -0.04 }, 0.25, 0.25, COLORS.shadow, 0.55);
  const y = robot.hover + 0.02 * Math.sin(3 * frame.time + entity);
  Object.assign(shown.middle, mesh.position, { y });
  mesh.position.y = y - shown.height / 2;
  // It lists as it is damaged.
  mesh.rotation.z = 0.25 * (ROBOT.health - robot.health);
  if (isShielded(world, entity)) material.color.copy(COLORS.shield);
  else material.color.setScalar(1);
  drawBolt(world, robot, shown, frame);
}

/** A charge shows where it will strike, a little under the eyes so that its line can be seen along. */
function drawBolt({ tick }: World, { charge, firedTick }: Robot, shown: Shown, { overlays }: Frame): void {
  if (charge) shown.aim = { ...charge.at, y: charge.at.y - 0.1 };
  if (!shown.aim) return;
  if (charge) {
    const share = 1 - (charge.tick - tick) / BOLT.charge;
    shown.puppet.material.color.lerp(COLORS.bolt, share);
    overlays.beam(shown.middle, shown.aim, 0.003, COLORS.bolt, 0.25 + 0.6 * share);
  } else if (tick - firedTick < SHOT) overlays.beam(shown.middle, shown.aim, 0.02, COLORS.bolt, 0.9);
}
