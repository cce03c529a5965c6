import { z } from "zod";
import { SECONDS_PER_TICK } from "../../core/rules.ts";
import { alongTable, type Court, fromTable, isOverTable, MEETING, type Spot, spotOf } from "./court.ts";
import { arcOf, type Ball, copyOf } from "./physics/flight.ts";
import { moveBall } from "./physics/move-ball.ts";
import { ZERO } from "./physics/vector.ts";

/** In a drill. */
export const SHOT_LIMITS = { least: 2, synthesized: 2000, recorded: 20_000 };

const triple = (most: number): z.ZodType<[number, number, number]> => {
  const each = z.number().min(-most).max(most);
  return z.tuple([each, each, each]);
};

export const spotSchema = z.tuple([z.number().min(-200).max(200), z.number().min(-200).max(200)]);

export const shotSchema = z.object({
  bounce: spotSchema,
  /** m/s as it is launched, and the seconds to the next. */
  speed: z.number().positive().max(90),
  interval: z.number().min(0.3).max(60),
  /** For a recorded stroke, which starts where it was struck and not at the machine. */
  stroke: z.object({ at: triple(15), velocity: triple(50), spin: triple(1500) }).optional(),
});

export type Shot = z.infer<typeof shotSchema>;

/** Radians: the flattest and the steepest launch. Past the second, drag makes a ball fall shorter. */
export const ELEVATIONS = { least: -0.7, most: 0.62 };

/** Halvings of that span, which leave a bounce within a millimetre. */
const HALVINGS = 17;

/** Metres by which a shot may fall short of its bounce, for one that a person has typed in. */
const SHORT = 0.01;

/** From the machine, with no spin. `bearing` is in radians from straight at the player, towards +x. */
export function launchAt(court: Court, speed: number, bearing: number, elevation: number): Ball {
  const level = speed * Math.cos(elevation);
  return {
    at: fromTable(court, [0, court.machine.behind, court.machine.above]),
    velocity: { x: level * Math.sin(bearing), y: speed * Math.sin(elevation), z: level * Math.cos(bearing) },
    spin: { ...ZERO },
  };
}

/** The least elevation at which something holds that goes on holding above it. */
export function lowestElevation(holds: (elevation: number) => boolean): number {
  let [low, high] = [ELEVATIONS.least, ELEVATIONS.most];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The ball as a shot starts. */
export function launchOf(court: Court, { bounce: [x, y], speed, stroke }: Shot): Ball {
  if (stroke)
    return {
      at: fromTable(court, stroke.at),
      velocity: alongTable(stroke.velocity),
      spin: alongTable(stroke.spin),
    };
  const bearing = Math.atan2(x, court.machine.behind - y);
  const carries = (elevation: number): boolean =>
    arcOf(court, launchAt(court, speed, bearing, elevation)).landing.z >= -y;
  return launchAt(court, speed, bearing, lowestElevation(carries));
}

/** Why the machine cannot serve it, if it cannot. */
export function faultOf(court: Court, shot: Shot): string | undefined {
  if (shot.stroke) return undefined;
  const at = fromTable(court, shot.bounce);
  if (at.z <= 0 || !isOverTable(court, at)) return "does not bounce on the player's half, where y is under 0";
  const { landing, clearance } = arcOf(court, launchOf(court, shot));
  if (landing.z < at.z - SHORT) return `is too slow to carry that far, at ${shot.speed} m/s`;
  return clearance < 0
    ? `is too fast to clear the net and bounce that short, at ${shot.speed} m/s`
    : undefined;
}

/** Seconds for which a ball is followed. */
const LONGEST = 4;

/** Where a ball first meets the player's half, or else the floor. */
export function bounceOf(court: Court, start: Ball): Spot {
  const ball = copyOf(start);
  let spot: Spot | undefined;
  for (let time = 0; !spot && time < LONGEST; time += SECONDS_PER_TICK)
    moveBall(court, ball, time, time + SECONDS_PER_TICK, [], (touched, { at }) => {
      if (touched === "floor" || (touched === "table" && at.z > 0)) spot ??= spotOf(at);
    });
  return spot ?? spotOf(ball.at);
}

/** Metres to either side at which a shot comes level with the player's racket. */
export function widthOf({ machine, stance }: Court, { bounce: [x, y], stroke }: Shot): number {
  const [fromX, fromY] = stroke?.at ?? [0, machine.behind];
  return Math.abs(fromX + ((x - fromX) * (fromY + stance - MEETING)) / Math.max(0.1, fromY - y));
}
