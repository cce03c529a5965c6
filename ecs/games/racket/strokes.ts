import { z } from "zod";
import { checkSchema, parseJson } from "../../content/json.ts";
import { InputError, type SourceFile } from "../../content/problems.ts";
import type { Court } from "./court.ts";
import { bounceOf, launchOf, SHOT_LIMITS, type Shot } from "./shot.ts";

const within = (most: number, unit: string): z.ZodNumber => {
  const message = `give it in ${unit}, from -${most} to ${most}`;
  return z.number().min(-most, message).max(most, message);
};
const [place, speed, spin] = [within(15, "metres"), within(50, "m/s"), within(1500, "rad/s")];

/** A ball just after a stroke, as D'Ambrosio et al. (2024) recorded it: from the middle of the table's top, with z up. */
const strokeSchema = z.object({
  pos_x: place,
  pos_y: place,
  pos_z: place,
  vel_x: speed,
  vel_y: speed.refine((value) => Math.abs(value) > 0.01, "is 0, so the ball goes towards neither end"),
  vel_z: speed,
  w_vel_x: spin,
  w_vel_y: spin,
  w_vel_z: spin,
});

/** A shot for each stroke in a file, so many seconds apart. Those that go away from the player are turned round. */
export function readStrokes(court: Court, file: SourceFile, interval: number): Shot[] {
  const document = parseJson(file);
  const { value } = document;
  if (!Array.isArray(value) || value.length === 0 || value.length > SHOT_LIMITS.recorded) {
    const message = `must be a list of 1 to ${SHOT_LIMITS.recorded} strokes, each with pos_x, vel_x, w_vel_x and so on`;
    throw new InputError([document.problem([], message)]);
  }
  return checkSchema(document, z.array(strokeSchema)).map((row) => {
    const way = -Math.sign(row.vel_y);
    const turned = (x: number, y: number, z: number): [number, number, number] => [
      way * x || 0,
      way * y || 0,
      z,
    ];
    const stroke = {
      at: turned(row.pos_x, row.pos_y, row.pos_z),
      velocity: turned(row.vel_x, row.vel_y, row.vel_z),
      spin: turned(row.w_vel_x, row.w_vel_y, row.w_vel_z),
    };
    const shot: Shot = {
      bounce: [0, 0],
      speed: Math.round(1000 * Math.hypot(...stroke.velocity)) / 1000,
      interval,
      stroke,
    };
    return { ...shot, bounce: bounceOf(court, launchOf(court, shot)) };
  });
}
