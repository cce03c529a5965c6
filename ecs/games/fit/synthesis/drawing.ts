import { z } from "zod";
import { clamp, type Point } from "../../../core/math.ts";
import { wallsOfRing } from "../../../space/plans/walls.ts";
import { boundsOf, toPlan, toSpace } from "../spaces/alignment.ts";
import { clearanceOf } from "../spaces/clearance.ts";
import type { Space } from "../spaces/space.ts";
import { type Place, placeSchema, SPACE_LIMITS, toPlace, toPoint } from "../spaces/space-file.ts";
import { cornersOf, coverOf } from "./boxes.ts";
import { ITEM_KINDS } from "./items.ts";
import type { Layout } from "./lay-out.ts";
import { passagesOf } from "./passages.ts";
import { DOT } from "./pieces.ts";
import type { Box } from "./raster.ts";
import { SPARE, type Survey } from "./survey.ts";

const MOST = { outlines: 20_000, corners: 16, items: 32 };

const outline = z.array(placeSchema).min(3).max(MOST.corners);

/** A layout as it is stored, in its space's coordinates. */
export const drawingSchema = z.object({
  start: placeSchema,
  items: z
    .array(z.object({ kind: z.enum(ITEM_KINDS), at: placeSchema, height: z.number().min(0.1).max(2) }))
    .min(1)
    .max(MOST.items),
  /** Their union is the ground that looks walkable. */
  walkable: z.array(outline).min(1).max(MOST.outlines),
  obstacles: z
    .array(z.object({ outline, height: z.number().min(0).max(SPACE_LIMITS.height), real: z.boolean() }))
    .max(MOST.outlines),
});

export type Drawing = z.infer<typeof drawingSchema>;

export function drawingOf({ alignment }: Survey, { ground, blocks, start, items }: Layout): Drawing {
  const placeOf = (point: Point): Place => toPlace(toSpace(alignment, point));
  // Neighbours overlap a little, so that rounding leaves no crack between them.
  const outlineOf = (box: Box): Place[] => cornersOf(box, DOT, SPARE / 4).map(placeOf);
  return {
    start: placeOf(start),
    items: items.map(({ kind, height, ...at }) => ({ kind, at: placeOf(at), height })),
    walkable: coverOf(ground).map(outlineOf),
    obstacles: blocks.map(({ box, height, real }) => ({ outline: outlineOf(box), height, real })),
  };
}

export function layoutOf(
  { alignment, ground: like }: Survey,
  { start, items, walkable, obstacles }: Drawing,
): Layout {
  const pointOf = (place: Place): Point => toPlan(alignment, toPoint(place));
  const ground = like.blank();
  for (const ring of walkable) ground.visitInside(wallsOfRing(ring.map(pointOf)), ground.marking(1));
  const blocks = obstacles.map(({ outline, height, real }) => {
    const { least, most } = boundsOf(outline.map(pointOf));
    const [left, right] = [least.x, most.x].map((x) => clamp(Math.round(x / DOT), 0, ground.columns));
    const [top, bottom] = [least.z, most.z].map((z) => clamp(Math.round(z / DOT), 0, ground.rows));
    return { box: { left, top, right, bottom }, height, real };
  });
  return {
    ground,
    passages: passagesOf(ground),
    blocks,
    start: pointOf(start),
    items: items.map(({ kind, at, height }) => ({ kind, ...pointOf(at), height })),
  };
}

/** The least metres from its ground to a real thing. A file's own word for that is never taken. */
export function groundClearance(space: Space, { walkable }: Drawing): number {
  return walkable.reduce(
    (least, ring) => Math.min(least, clearanceOf(space, ring.map(toPoint))),
    Number.POSITIVE_INFINITY,
  );
}
