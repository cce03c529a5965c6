import { z } from "zod";
import type { World } from "../../core/world.ts";
import { toHundredths } from "../../measurement/trace.ts";
import { playAreaOf } from "./play-area.ts";
import { toSpace } from "./spaces/alignment.ts";
import { drawingOf, drawingSchema } from "./synthesis/drawing.ts";

/** [x, y, z, yaw], in the space's coordinates, in hundredths of a metre and of a radian. */
const pose = z.tuple([z.int(), z.int(), z.int(), z.int()]);

export const fitFrameSchema = z.object({
  players: z.array(pose),
  /** The pieces, key and chest that can be seen. */
  treasure: z.array(z.object({ kind: z.enum(["piece", "key", "chest"]), at: pose })),
  robots: z.array(z.object({ at: pose, health: z.int() })),
  /** On the first frame of each round. */
  layout: drawingSchema.optional(),
});

export type FitFrame = z.infer<typeof fitFrameSchema>;

/** The rounds that have been on a frame. */
const drawn = new WeakSet<object>();

export function captureFit(world: World): FitFrame {
  const { Pose, Treasure, Robot } = world.components;
  const { site, round } = playAreaOf(world);
  const { alignment } = site.survey;
  const poseOf = (entity: number, y = Pose.get(entity).y): z.infer<typeof pose> => {
    const { x, z } = toSpace(alignment, Pose.get(entity));
    return [
      toHundredths(x),
      toHundredths(y),
      toHundredths(z),
      toHundredths(Pose.get(entity).yaw - alignment.angle),
    ];
  };
  const isNew = !drawn.has(round);
  drawn.add(round);
  return {
    players: world.players.map((player) => poseOf(player)),
    treasure: Treasure.entities.flatMap((entity) => {
      const { kind, state } = Treasure.get(entity);
      return state === "out" || state === "held" ? { kind, at: poseOf(entity) } : [];
    }),
    robots: Robot.entities.map((entity) => ({
      at: poseOf(entity, Robot.get(entity).hover),
      health: Robot.get(entity).health,
    })),
    ...(isNew && { layout: drawingOf(site.survey, round) }),
  };
}
