import { distance, type Point, type Point3 } from "../../../core/math.ts";
import { isInside, type Wall, wallsOfRing } from "../../../space/plans/walls.ts";
import { angleOf, toPlan, toSpace } from "./alignment.ts";
import { type Place, SPACE_LIMITS, type SpaceFile, toPlace, toPoint, UNKNOWN_HEIGHT } from "./space-file.ts";

/** Metres: between two marks on a wall, and along the shorter side of a rectangle. */
const LEAST = { wall: 0.8, floor: 0.3, furniture: 0.05 };

/** Metres that furniture is taken to be over the hand that marked it. */
const HEADROOM = 0.05;

/** Metres under which marks are of where furniture stands, and say nothing of its height. */
const ON_THE_FLOOR = 0.15;

export type SketchTool = "floor" | "furniture" | "eraser";

/** A space that is being marked out by hand. Each mark gives a new one, so that undoing is going back to the last. */
export interface Sketch {
  /** It may have no floor yet. */
  file: SpaceFile;
  /** Radians that its rectangles are square to, once a wall has been marked. */
  angle?: number;
  /** A mark that is waiting for its pair. */
  first?: Point3;
}

export const BLANK_SKETCH: Sketch = { file: { format: 1, floor: [], obstacles: [] } };

/** Square to the longest side of its floor. */
export function sketchOf(file: SpaceFile): Sketch {
  return { file, angle: angleOf(sidesOf(file)[0]) };
}

/** The sides of the floor's polygons, the longest first. */
export function sidesOf({ floor }: SpaceFile): Wall[] {
  return floor
    .flatMap((outline) => wallsOfRing(outline.map(toPoint)))
    .sort((a, b) => distance(b.from, b.to) - distance(a.from, a.to));
}

/** With these opposite corners. */
export function rectangleOf(angle: number, one: Point, other: Point): Place[] {
  const turned = { x: one.x, z: one.z, angle };
  const far = toPlan(turned, other);
  const corners = [{ x: 0, z: 0 }, { x: far.x, z: 0 }, far, { x: 0, z: far.z }];
  return corners.map((corner) => toPlace(toSpace(turned, corner)));
}

/** The sketch after a mark, or else why that is refused. The first two marks are on a wall, whatever the tool. */
export function addMark(sketch: Sketch, tool: SketchTool, at: Point3): Sketch | string {
  const { file, angle, first } = sketch;
  if (angle !== undefined && tool === "eraser") return erase(sketch, at);
  if (!first) return { ...sketch, first: at };
  if (angle === undefined)
    return distance(first, at) < LEAST.wall
      ? "Those two marks are too close together. Make the second further along the wall."
      : { file, angle: angleOf({ from: first, to: at }) };
  const outline = rectangleOf(angle, first, at);
  const shortest = Math.min(...wallsOfRing(outline.map(toPoint)).map(({ from, to }) => distance(from, to)));
  if (shortest < LEAST[tool === "floor" ? "floor" : "furniture"])
    return "That is too thin. The second mark goes at the opposite corner.";
  if (tool === "floor")
    return file.floor.length < SPACE_LIMITS.polygons
      ? { angle, file: { ...file, floor: [...file.floor, outline] } }
      : `A room can have ${SPACE_LIMITS.polygons} pieces of floor.`;
  const top = Math.max(first.y, at.y);
  const height = top < ON_THE_FLOOR ? UNKNOWN_HEIGHT : Math.ceil(100 * (top + HEADROOM)) / 100;
  return file.obstacles.length < SPACE_LIMITS.obstacles
    ? { angle, file: { ...file, obstacles: [...file.obstacles, { outline, height }] } }
    : `A room can have ${SPACE_LIMITS.obstacles} pieces of furniture.`;
}

/** Takes out the last piece of furniture that is under a place. */
function erase({ file, angle }: Sketch, at: Point): Sketch | string {
  const under = file.obstacles
    .filter(({ outline }) => isInside(wallsOfRing(outline.map(toPoint)), at))
    .at(-1);
  if (!under) return "No furniture is drawn under your hand.";
  return { angle, file: { ...file, obstacles: file.obstacles.filter((each) => each !== under) } };
}
