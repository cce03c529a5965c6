import { z } from "zod";
import { color } from "./fields.ts";

const share = z.number().min(-20).max(20);
const shares = z.tuple([share, share, share]);
const degrees = z.number().min(-360).max(360);

const part = z.strictObject({
  shape: z.enum(["box", "cylinder", "sphere", "cone"]).default("box"),
  size: shares.default([1, 1, 1]).describe("Shares of the entity's width, height and depth"),
  at: shares.default([0, 0.5, 0]).describe("The centre, in the same shares; -z is the entity's front"),
  turn: z.tuple([degrees, degrees, degrees]).default([0, 0, 0]).describe("Degrees about x, y and z"),
  color: color.optional().describe("The look's colour if left out"),
  repeat: z
    .strictObject({ count: z.int().min(1).max(32), step: shares })
    .optional()
    .describe("Copies in a row"),
});

export const look = z
  .strictObject({
    color: color.default("#b0a89c"),
    parts: z.array(part).max(64).prefault([{}]),
  })
  .describe("How it is drawn. Without a look it is invisible.");

export type Look = z.infer<typeof look>;
export type LookPart = z.infer<typeof part>;
