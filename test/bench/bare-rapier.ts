import RAPIER from "@dimforge/rapier3d-compat";
import { secondsOf } from "./timing.ts";

const { ColliderDesc, RigidBodyDesc } = RAPIER;

/** The baseline: seconds a tick for 17 static boxes, 4 resting bodies and 3 capsules under the character controller. */
export function bareRapierTick(ticks = 20_000) {
  const world = new RAPIER.World({ x: 0, y: -9.81, z: 0 });
  const box = (halves, at) => world.createCollider(ColliderDesc.cuboid(...halves).setTranslation(...at));
  box([8, 0.5, 8], [0, -0.5, 0]);
  for (const side of [-8, 8]) {
    box([0.5, 2, 8], [side, 2, 0]);
    box([8, 2, 0.5], [0, 2, side]);
  }
  for (let i = 0; i < 12; i++) box([0.5, 1, 0.5], [6.5 * Math.cos(i / 1.91), 1, 6.5 * Math.sin(i / 1.91)]);
  for (let i = 0; i < 4; i++) {
    const body = world.createRigidBody(RigidBodyDesc.dynamic().setTranslation(i - 1.5, 0.2, 0));
    world.createCollider(ColliderDesc.cuboid(0.2, 0.2, 0.2), body);
  }
  const controller = world.createCharacterController(0.02);
  const walkers = [0, 1, 2].map((i) => {
    const body = world.createRigidBody(RigidBodyDesc.kinematicPositionBased().setTranslation(3 + i, 0.87, 0));
    return { body, capsule: world.createCollider(ColliderDesc.capsule(0.55, 0.3), body), radius: 3 + i };
  });
  const seconds = secondsOf(() => {
    for (let tick = 0; tick < ticks; tick++) {
      for (const { body, capsule, radius } of walkers) {
        const [at, angle] = [body.translation(), (0.05 * tick) / radius];
        const wanted = { x: radius * Math.cos(angle) - at.x, y: -0.01, z: radius * Math.sin(angle) - at.z };
        controller.computeColliderMovement(capsule, wanted);
        const step = controller.computedMovement();
        body.setNextKinematicTranslation({ x: at.x + step.x, y: at.y + step.y, z: at.z + step.z });
      }
      world.step();
    }
  });
  world.free();
  return seconds / ticks;
}
