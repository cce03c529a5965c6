import { onTestFinished } from "vitest";
import { seatAgents } from "../../ecs/agents/seats.ts";
import { loadContent } from "../../ecs/content/load-content.ts";
import { RIGHT } from "../../ecs/core/intent.ts";
import { distance, yawTowards } from "../../ecs/core/math.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import { numberOf } from "../../ecs/games/fire/commands.ts";
import { evacuationOf } from "../../ecs/games/fire/evacuation.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { findViolation } from "../../ecs/measurement/invariants.ts";
import { freeWorld, loadPhysics } from "../../ecs/space/physics/physics.ts";
import { fireTools } from "../../src/games/fire/tools.ts";

await loadPhysics();

const DAWDLER = "root { sequence { wait [2000] repeat { action [WalkOut] } } }";

/** With trees for people who leave by themselves: at once, or after a while. */
export const content = loadContent(fire, [
  ...fireTools.readBuiltInFiles(),
  { kind: "bt", path: "leaver.mdsl", text: "root { action [WalkOut] }", modded: true },
  { kind: "bt", path: "dawdler.mdsl", text: DAWDLER, modded: true },
]);

export const levelIn = (building, fires = [], seed = 1) =>
  fire.levels.schema.parse({ seed, building: { format: 1, id: "test", ...building }, fires });

/** A drill whose seats a test plays by writing intents. Places are [x, y] in the building's own coordinates. */
export function drill(building, fires = [], seed = 1) {
  return sceneOf(fire.levels.build(content, levelIn(building, fires, seed)));
}

export function sceneOf(world) {
  onTestFinished(() => freeWorld(world));
  const evacuation = evacuationOf(world);
  const { crowd, site } = evacuation;
  const { frame } = site.building;
  const events = [];

  /** Steps for this long, or until `each` returns true. Says whether it did. */
  const run = (seconds, each) => {
    for (let tick = 0; tick < seconds * 60; tick++) {
      if (each?.(tick)) return true;
      stepWorld(world);
      events.push(...world.events);
      const violation = findViolation(world);
      if (violation) throw new Error(`${violation}, at tick ${world.tick}`);
    }
    return false;
  };

  const seats = world.players.map((entity) => {
    const { Intent, Pose, Rescuer } = world.components;
    const [intent, pose] = [Intent.get(entity), Pose.get(entity)];
    const seat = {
      entity,
      intent,
      pose,
      rescuer: Rescuer.get(entity),
      at: () => frame.toPlace(pose),
      place: (place) => Object.assign(pose, frame.toPlan(place)),
      walkTo(place, seconds = 30) {
        const to = frame.toPlan(place);
        const arrived = run(seconds, () => {
          intent.yaw = yawTowards(pose, to);
          Object.assign(intent, { moveX: -Math.sin(intent.yaw), moveZ: -Math.cos(intent.yaw) });
          return distance(pose, to) < 0.1;
        });
        intent.moveX = intent.moveZ = 0;
        return arrived;
      },
      say(command) {
        intent.command = numberOf(command);
        run(0.3);
      },
      /** From a metre up, at a place this high. */
      spray(place, height) {
        const to = frame.toPlan(place);
        intent.aim = { yaw: yawTowards(pose, to), pitch: Math.atan2(height - 1, distance(pose, to)) };
        intent.hands[RIGHT].grip = true;
      },
      release: () => Object.assign(intent.hands[RIGHT], { grip: false }),
    };
    return seat;
  });

  return {
    ...evacuation,
    world,
    seats,
    run,
    people: () => crowd.inside().map((index) => frame.toPlace(crowd.placeOf(index))),
    count: (type) => events.filter((event) => event.type === type).length,
    /** Whether agents finish it in the time that they get. */
    finish(each, profile) {
      seatAgents(world, profile);
      return run(fire.measures.timeLimitOf(world), () => each?.() || fire.isOver(world));
    },
  };
}
