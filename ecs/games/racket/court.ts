import { z } from "zod";
import { color, fileHeader } from "../../content/fields.ts";
import type { Point3 } from "../../core/math.ts";

// Files speak of the table as the paper does: x across it, y along it from the net with the player at -y, and z up
// from its top. In the world, as everywhere, y is up from the floor and the player faces -z.

const metres = (least: number, most: number): z.ZodNumber => z.number().min(least).max(most);
const range = (least: number, most: number): z.ZodType<[number, number]> =>
  z
    .tuple([metres(least, most), metres(least, most)])
    .refine(([low, high]) => low < high, "give the lower end first");

const surface = {
  /** The share of a ball's speed into it that comes back. */
  restitution: z.number().min(0).max(1),
  friction: z.number().min(0).max(3),
  /** The same for the ball's slip along it. Rubber has some, which is how it reverses spin. */
  grip: z.number().min(0).max(1).default(0),
};

export const courtSchema = z.strictObject({
  ...fileHeader,
  title: z.string().min(1).max(80),
  /** One with no height is a court marked on the floor. */
  table: z.strictObject({
    length: metres(1, 24),
    width: metres(0.5, 12),
    height: metres(0, 1.2),
    color,
    ...surface,
  }),
  net: z.strictObject({ height: metres(0.02, 1.6), overhang: metres(0, 1) }),
  ball: z.strictObject({
    diameter: metres(0.02, 0.25),
    /** k and m in a = g − k|v|v + m(ω × v), where k is per metre. */
    drag: z.number().min(0).max(0.5),
    lift: z.number().min(0).max(0.02),
    color,
  }),
  /** `reach` is from the hand to the middle of its face, which is round. */
  racket: z.strictObject({ diameter: metres(0.08, 0.5), reach: metres(0.05, 0.7), color, ...surface }),
  /** Where balls leave it: behind the net, and above the table. */
  machine: z.strictObject({ behind: metres(0.5, 13), above: metres(0.05, 3) }),
  /** Past the net: the nearest that a ball is aimed, and where the player stands. */
  nearest: metres(0.1, 12),
  stance: metres(1, 14),
  /** What targets of 0 and 1 mean: in metres, m/s and balls a minute. */
  ranges: z.strictObject({ distance: range(0, 12), speed: range(2, 30), frequency: range(2, 120) }),
});

/** A table, a ball, a racket and a machine. */
export type Court = z.infer<typeof courtSchema>;

/** [x, y] on the table. */
export type Spot = [x: number, y: number];

/** Metres in front of the player at which a ball is met. */
export const MEETING = 0.4;

export function fromTable({ table }: Court, [x, y, z = 0]: readonly number[]): Point3 {
  return { x, y: table.height + z, z: -y };
}

/** For a velocity or a spin. */
export function alongTable([x, y, z]: readonly number[]): Point3 {
  return { x, y: z, z: -y };
}

/** To a millimetre. */
export function spotOf({ x, z }: Point3): Spot {
  return [Math.round(1000 * x) / 1000 || 0, Math.round(-1000 * z) / 1000 || 0];
}

export function isOverTable({ table }: Court, { x, z }: Point3, spare = 0): boolean {
  return Math.abs(x) <= table.width / 2 + spare && Math.abs(z) <= table.length / 2 + spare;
}
