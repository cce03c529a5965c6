import { z } from "zod";
import { name } from "../../../content/fields.ts";
import type { Point } from "../../../core/math.ts";

/** Past these, a space is refused before work starts. Lengths are metres. */
export const SPACE_LIMITS = {
  polygons: 32,
  obstacles: 200,
  /** In all. */
  corners: 2000,
  /** Along x and along z, of the box round the floor. */
  side: 30,
  height: 5,
  /** From the origin. */
  distance: 100_000,
} as const;

/** [x, z] on the floor, in metres. */
export type Place = [x: number, z: number];

const coordinate = z.number().min(-SPACE_LIMITS.distance).max(SPACE_LIMITS.distance);

export const placeSchema = z.tuple([coordinate, coordinate], "give a place as [x, z], in metres");

export const outlineSchema = z
  .array(placeSchema)
  .min(3, "give at least three corners")
  .max(SPACE_LIMITS.corners, `give at most ${SPACE_LIMITS.corners} corners`);

/** Metres: furniture whose height is not given is taken to be taller than a person. */
export const UNKNOWN_HEIGHT = 2;

const obstacleSchema = z.strictObject({
  outline: outlineSchema,
  height: z.number().min(0).default(UNKNOWN_HEIGHT),
  label: z.string().max(60).optional(),
});

export const spaceSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(1),
  id: name.optional(),
  title: z.string().max(80).optional(),
  /** The floor is their union. */
  floor: z
    .array(outlineSchema)
    .min(1)
    .max(SPACE_LIMITS.polygons, `give at most ${SPACE_LIMITS.polygons} polygons`),
  obstacles: z
    .array(obstacleSchema)
    .max(SPACE_LIMITS.obstacles, `give at most ${SPACE_LIMITS.obstacles} obstacles`)
    .default([]),
});

/** A real room, as it is stored. */
export type SpaceFile = z.infer<typeof spaceSchema>;

export function toPoint([x, z]: Readonly<Place>): Point {
  return { x, z };
}

/** The mean of some corners. */
export function middleOf(places: readonly Place[]): Point {
  const meanOf = (axis: number): number =>
    places.reduce((sum, place) => sum + place[axis], 0) / places.length;
  return { x: meanOf(0), z: meanOf(1) };
}

/** To a tenth of a millimetre. */
export function toPlace({ x, z }: Point): Place {
  return [Math.round(x * 1e4) / 1e4 || 0, Math.round(z * 1e4) / 1e4 || 0];
}
