import { z } from "zod";
import { fileHeader } from "./fields.ts";
import { checkSchema, parseJson } from "./json.ts";
import type { SourceFile } from "./problems.ts";

const perMinute = z.number().min(0).max(60);

export const profileSchema = z.strictObject({
  ...fileHeader,
  note: z.string().max(500).optional(),
  pace: z.number().min(0.3).max(1).describe("Mean share of full speed"),
  paceSpread: z.number().min(0).max(0.5).describe("Each player's pace lies within this of the mean"),
  reactionSeconds: z.number().min(0).max(3).describe("Mean delay before each new action, and before a dodge"),
  lookAroundSeconds: z.number().min(0).max(30).describe("Mean pause on entering any room"),
  secondsPerThing: z
    .number()
    .min(0)
    .max(10)
    .optional()
    .describe("Added to that for each thing that the task involves"),
  agreeSeconds: z
    .number()
    .min(0)
    .max(30)
    .optional()
    .describe("Mean pause to agree on roles, and on each heavy thing"),
  secondsPerDetourMetre: z
    .number()
    .min(0)
    .max(5)
    .optional()
    .describe("Mean pause to work out a way that is not straight"),
  searchSeconds: z
    .number()
    .min(0)
    .max(60)
    .describe("The longest that it explores for a thing that it has not seen"),
  hesitationsPerMinute: perMinute.describe("Pauses of about a second"),
  errorsPerMinute: perMinute.describe("Dropping what it holds, or setting off the wrong way"),
  wandersPerMinute: perMinute.describe("Strolls of about three seconds"),
  strokeScatter: z
    .number()
    .min(0)
    .max(10)
    .optional()
    .describe("With a racket, how much its timing and aim scatter. Without it, 1"),
  leaveToPartner: z
    .number()
    .min(0)
    .max(1)
    .describe("Chance in each room of standing by for about eight seconds"),
});

/** How agents fall short of perfect play. The same values serve in every room. With none, they are optimal. */
export type Profile = z.infer<typeof profileSchema>;

export const OPTIMAL = "optimal";

export function parseProfile(file: SourceFile): Profile {
  return checkSchema(parseJson(file), profileSchema);
}
