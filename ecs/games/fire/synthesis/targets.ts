import { z } from "zod";
import { fileHeader, name } from "../../../content/fields.ts";
import { MOST_FIRES } from "../buildings/limits.ts";

export * from "./figures.ts";

export const presetSchema = z.strictObject({
  ...fileHeader,
  title: z.string().min(1).max(40),
  /** The one that the length, turns and fires are meant for. */
  building: name,
  length: z.number().positive().optional(),
  turns: z.int().min(0).optional(),
  fires: z.int().min(0).max(MOST_FIRES).optional(),
  smoke: z.number().min(0).max(1),
  /** For any that is left out, and in any other building, how far up the range that it can reach those three are set. */
  difficulty: z.number().min(0).max(1),
});

export type DrillPreset = z.infer<typeof presetSchema>;
