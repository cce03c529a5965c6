import { z } from "zod";
import type { Point3 } from "../../core/math.ts";
import type { World } from "../../core/world.ts";
import { toHundredths } from "../../measurement/trace.ts";
import { currentTally, gymOf } from "./gym.ts";

/** [x, y, z] as a drill's file has them, in hundredths of a metre. */
const place = z.tuple([z.int(), z.int(), z.int()]);

export const racketFrameSchema = z.object({
  /** The feet. */
  players: z.array(place),
  racket: place.optional(),
  balls: z.array(place),
  /** How many of the drill's balls have been counted. */
  counted: z.int().min(0),
});

export type RacketFrame = z.infer<typeof racketFrameSchema>;

export function captureRacket(world: World): RacketFrame {
  const { Pose, Served, Intent } = world.components;
  const { table } = gymOf(world).court;
  const placeOf = ({ x, y, z }: Point3): z.infer<typeof place> => [
    toHundredths(x),
    toHundredths(-z),
    toHundredths(y - table.height),
  ];
  const racket = Intent.get(world.players[0]).swing?.at(-1);
  return {
    players: world.players.map((player) => placeOf(Pose.get(player))),
    ...(racket && { racket: placeOf(racket.at) }),
    balls: Served.entities.map((ball) => placeOf(Pose.get(ball))),
    counted: currentTally(world).balls.length,
  };
}
