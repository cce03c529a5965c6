import { z } from "zod";
import type { Content } from "../../content/content.ts";
import { checkSchema } from "../../content/json.ts";
import { openLevelFile } from "../../content/level-file.ts";
import { type SourceFile, unknownName } from "../../content/problems.ts";
import { distance } from "../../core/math.ts";
import { HAND } from "../../core/rules.ts";
import { type FitLevel, fitLevelSchema, siteOf } from "./level.ts";
import { clearanceAt } from "./spaces/clearance.ts";
import type { RefuseSpace } from "./spaces/space.ts";
import { spaceSchema, toPoint } from "./spaces/space-file.ts";
import { type Drawing, drawingSchema, groundClearance, layoutOf } from "./synthesis/drawing.ts";
import type { Play } from "./synthesis/items.ts";
import type { Survey } from "./synthesis/survey.ts";

const { seed, play, rounds, targets, space, theme } = fitLevelSchema.shape;

/** Its figures follow from these, and are not read. */
const fileSchema = drawingSchema.extend({
  format: z.literal(1),
  seed: seed.default(1),
  play,
  rounds,
  targets,
  space,
  theme,
});

export interface ReadLevel {
  level: FitLevel;
  /** Why nobody should walk it in a headset, if there is a reason. */
  danger: string | undefined;
}

export function readFittedLevel(content: Content, file: SourceFile): ReadLevel {
  const { document, refuse } = openLevelFile(file, "space", spaceSchema);
  const { format: _, start, items, walkable, obstacles, ...level } = checkSchema(document, fileSchema);
  const drawing = { start, items, walkable, obstacles };
  const { survey } = siteOf(content, level, refuse);
  checkDrawing(survey, level.play, drawing, refuse);
  if (level.theme && !content.themes.has(level.theme))
    refuse(["theme"], unknownName("theme", level.theme, content.themes.keys()));
  return { level: { ...level, drawing }, danger: dangerOf(survey, drawing) };
}

function checkDrawing(survey: Survey, play: Play, drawing: Drawing, refuse: RefuseSpace): void {
  const { passages, start, items } = layoutOf(survey, drawing);
  const places = passages.cells.map((cell) => passages.grid.centreOf(cell));
  if (places.length === 0) refuse(["walkable"], "leaves nowhere to stand");
  for (const [index, thing] of [...items, start].entries())
    if (!places.some((place) => distance(place, thing) <= HAND.grasp))
      refuse(thing === start ? ["start"] : ["items", index, "at"], "is not on ground that can be walked to");
  const count = (kind: string): number => items.filter((item) => item.kind === kind).length;
  if (play === "robots" && count("robot") < items.length)
    refuse(["items"], "in a game of robots, must all be robots");
  if (play === "treasure" && (count("key") !== 1 || count("chest") !== 1 || count("robot") > 0))
    refuse(["items"], "in a game of treasure, must be one key, one chest, and pieces");
}

/** By geometry, whatever the file says of itself. */
export function dangerOf({ space, margin }: Survey, drawing: Drawing): string | undefined {
  const clearance = Math.min(
    groundClearance(space, drawing),
    ...drawing.items.map(({ at }) => clearanceAt(space, toPoint(at))),
  );
  if (clearance >= margin) return undefined;
  return `its ground comes within ${clearance.toFixed(2)} m of a real wall or obstacle, and the margin is ${margin} m`;
}
