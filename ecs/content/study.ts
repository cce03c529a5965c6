import { z } from "zod";
import { MAX_SEED } from "../core/random.ts";
import { fileHeader, name } from "./fields.ts";
import { checkSchema, parseJson } from "./json.ts";
import { LIMITS } from "./limits.ts";
import { InputError, type SourceFile, unknownName } from "./problems.ts";

export const MAX_ITEMS = 30;

const condition = z
  .strictObject({
    id: name,
    preset: name.optional(),
    rooms: z.array(name).min(1).max(LIMITS.roomsPerLevel).optional(),
    /** Without one, each pair gets a level of its own. */
    seed: z.int().min(0).max(MAX_SEED).optional(),
  })
  .refine(({ preset, rooms }) => preset || rooms, 'give "preset" or "rooms"');

export const studySchema = z.strictObject({
  ...fileHeader,
  title: z.string().min(1).max(80),
  consent: z.string().min(1).max(20_000),
  practice: name.nullable().default("practice"),
  conditions: z.array(condition).min(1).max(12),
  items: z.array(z.string().min(1).max(300)).min(1).max(MAX_ITEMS),
  /** By name, the numbers of the items, from 1, whose mean is reported as a measure of its own. */
  subscales: z
    .record(name, z.array(z.int().min(1).max(MAX_ITEMS)).min(1).max(MAX_ITEMS))
    .refine((all) => Object.keys(all).length <= MAX_ITEMS, `give at most ${MAX_ITEMS}`)
    .optional(),
  scale: z.strictObject({
    points: z.int().min(2).max(11),
    low: z.string().max(40),
    high: z.string().max(40),
  }),
});

export type Study = z.infer<typeof studySchema>;

/** `noun` is what the game calls the things that `rooms` and `practice` name, and `practice` its own default. */
export function parseStudy(
  file: SourceFile,
  chunks: readonly string[],
  presets: readonly string[],
  { noun = "chunk", practice }: { noun?: string; practice?: string } = {},
): Study {
  const document = parseJson(file);
  const study = checkSchema(document, studySchema);
  if (practice && !Object.hasOwn(document.value as object, "practice")) study.practice = practice;
  const check = (
    path: (string | number)[],
    kind: string,
    id: string | null | undefined,
    known: readonly string[],
  ) => (id && !known.includes(id) ? [document.problem(path, unknownName(kind, id, known))] : []);
  const problems = study.conditions.flatMap(({ id, preset, rooms = [] }, index) => [
    ...(study.conditions.findIndex((other) => other.id === id) < index
      ? [document.problem(["conditions", index, "id"], "is used twice")]
      : []),
    ...check(["conditions", index, "preset"], "preset", preset, presets),
    ...rooms.flatMap((room, place) => check(["conditions", index, "rooms", place], noun, room, chunks)),
  ]);
  for (const [subscale, numbers] of Object.entries(study.subscales ?? {})) {
    const index = numbers.findIndex(
      (number, place) => number > study.items.length || numbers.indexOf(number) < place,
    );
    if (index >= 0)
      problems.push(
        document.problem(
          ["subscales", subscale, index],
          `give each item's number once, from 1 to ${study.items.length}`,
        ),
      );
  }
  problems.push(...check(["practice"], noun, study.practice, chunks));
  if (problems.length > 0) throw new InputError(problems);
  return study;
}
