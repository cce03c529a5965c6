import { MathUtils, Quaternion, Vector3 } from "three";
import { ahead, length } from "../../ecs/core/math.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { leanOn } from "../../ecs/space/bodies/leaning.ts";
import type { Puppet } from "./puppet.ts";

const DOWN = new Vector3(0, -1, 0);
const reach = new Vector3();
const upright = new Quaternion();

/** Radians of the walk cycle for each metre, and of a limb's swing at full stride. */
const CADENCE = 3.6;
const SWING = 0.7;

/** How far an arm stretches to meet a hand, as a multiple of its length. */
const STRETCH = 1.9;

/** Moves a character's limbs from what it is doing: walking, climbing, reaching, carrying. */
export class Gait {
  #phase = 0;
  #stride = 0;

  /** `crawl` is the radians by which it is leaning onto its hands. */
  animate(puppet: Puppet, world: World, entity: Entity, seconds: number, crawl = 0): void {
    const { Character, Intent, Pose } = world.components;
    const { velocity, ladder, grounded } = Character.get(entity);
    const pose = Pose.get(entity);
    const speed = ladder === NONE ? length(velocity.x, velocity.z) : Math.abs(velocity.y);
    const backwards = ahead(pose, { x: pose.x + velocity.x, z: pose.z + velocity.z }) < -0.5;
    this.#phase += (backwards ? -1 : 1) * speed * CADENCE * seconds;
    this.#stride = MathUtils.damp(this.#stride, Math.min(1, speed / 2), 12, seconds);
    const swing = grounded || ladder !== NONE ? Math.sin(this.#phase) * SWING * this.#stride : 0.6;

    const { limbs, mesh } = puppet;
    limbs["left-leg"].rotation.x = swing;
    limbs["right-leg"].rotation.x = -swing;
    limbs.head.rotation.x = 0.6 * Intent.get(entity).pitch + 0.7 * crawl;
    mesh.position.y += 0.04 * this.#stride * Math.abs(Math.cos(this.#phase));
    const raised = ladder !== NONE ? 2.5 : isShoving(world, entity) ? 1.4 : 1.2 * crawl;
    for (const side of [0, 1])
      this.#poseArm(puppet, world, entity, side, raised + (side === 0 ? -swing : swing) * (raised ? 0.3 : 1));
  }

  #poseArm(
    { limbs, mesh, armLength }: Puppet,
    world: World,
    entity: Entity,
    side: number,
    swing: number,
  ): void {
    const { Intent, Holder, Carriable, Holding } = world.components;
    const arm = limbs[side === 0 ? "left-arm" : "right-arm"];
    const { hands, heldIn } = Holder.get(entity);
    const held = Holding.targetOf(entity);
    const wanted = Intent.get(entity).hands[side];
    const resting = wanted.x === 0 && wanted.z === 0;
    arm.rotation.set(swing, 0, 0);
    arm.scale.y = 1;
    if (resting && !Carriable.has(held)) return;
    reach
      .copy(hands[resting ? heldIn : side])
      .sub(mesh.position)
      .applyQuaternion(upright.copy(mesh.quaternion).invert())
      .sub(arm.position);
    arm.scale.y = MathUtils.clamp(reach.length() / armLength, 0.5, STRETCH);
    arm.quaternion.setFromUnitVectors(DOWN, reach.normalize());
  }
}

function isShoving(world: World, entity: Entity): boolean {
  const { Chaser, Player, Pushable } = world.components;
  if (Player.has(entity)) return Pushable.entities.some((object) => leanOn(world, entity, object));
  return Chaser.get(entity).phase === "lunge" || Chaser.get(entity).phase === "windUp";
}
