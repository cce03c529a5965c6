import { z } from "zod";
import type { World } from "../../core/world.ts";
import { toHundredths } from "../../measurement/trace.ts";
import { evacuationOf } from "./evacuation.ts";

/** All in hundredths: of a metre on the plan, of a radian, and of a fire's first strength. */
export const drillFrameSchema = z.object({
  /** By seat: [x, z, yaw]. */
  players: z.array(z.tuple([z.int(), z.int(), z.int()])),
  /** By seat: the number of the last command given, or 0, and its tick. */
  said: z.array(z.tuple([z.int(), z.int()])),
  /** By index, [x, z, pace] of those who have a leader. The rest are where they last were, unless they are out. */
  led: z.record(z.string(), z.tuple([z.int(), z.int(), z.int()])),
  /** [x, z] of every occupant, on the first frame and then every ten seconds. */
  everybody: z.array(z.tuple([z.int(), z.int()])).optional(),
  /** By fire. */
  strengths: z.array(z.int()),
});

export type DrillFrame = z.infer<typeof drillFrameSchema>;

const ROLL_CALL_TICKS = 600;

export function captureDrill(world: World): DrillFrame {
  const { Pose, Rescuer } = world.components;
  const { crowd, flames } = evacuationOf(world);
  const placeOf = (index: number): [number, number] => [
    toHundredths(crowd.x[index]),
    toHundredths(crowd.z[index]),
  ];
  const led = crowd.inside((index) => crowd.leader[index] >= 0);
  return {
    players: world.players.map((player) => {
      const { x, z, yaw } = Pose.get(player);
      return [toHundredths(x), toHundredths(z), toHundredths(yaw)];
    }),
    said: world.players.map((player) => [Rescuer.get(player).said.command, Rescuer.get(player).said.tick]),
    led: Object.fromEntries(led.map((index) => [index, [...placeOf(index), crowd.pace[index]]])),
    ...(world.tick % ROLL_CALL_TICKS === 1 && {
      everybody: Array.from(crowd.x, (_, index) => placeOf(index)),
    }),
    strengths: flames.map(({ strength }) => Math.ceil(100 * strength)),
  };
}
