import { z } from "zod";
import { CONTENT_KINDS } from "../content/content.ts";
import { name } from "../content/fields.ts";
import { checkSchema, parseJson } from "../content/json.ts";
import type { SourceFile } from "../content/problems.ts";
import { InputError } from "../content/problems.ts";
import { MAX_ITEMS, studySchema } from "../content/study.ts";
import type { Game } from "../definitions/game.ts";
import { peopleIn } from "../definitions/game.ts";

const count = z.int().min(0);
const hash = z.string().max(64);

/** When a frame was taken. */
export interface Moment {
  tick: number;
  stage: number;
}

function schemaFor(game: Game) {
  const bySeat = <T extends z.ZodType>(each: T): z.ZodArray<T> => z.array(each).length(game.seats);
  const commonFrame = z.object({
    tick: count,
    stage: count,
    /** [moveX, moveZ] in hundredths of full speed, then the index of what it holds or -1. */
    actions: bySeat(z.tuple([z.int(), z.int(), z.int()])),
    /** The eyes' height and pitch, then each hand's x, y, z from the feet and its grip; in hundredths. */
    bodies: bySeat(z.array(z.int()).length(10)),
  });
  return z.object({
    format: z.literal(1),
    game: z.literal(game.id).optional(),
    id: z.string().regex(/^[\w-]{1,100}$/),
    /** Of Tandem. */
    version: z.string().max(100),
    /** Set, to the agents' profile, if no person played. */
    simulated: name.optional(),
    /** Tells apart profiles with one id. */
    profileHash: hash.optional(),
    level: game.levels.schema,
    files: z.array(
      z.object({
        kind: z.enum(CONTENT_KINDS),
        path: z.string(),
        text: z.string(),
        modded: z.boolean().optional(),
      }),
    ),
    study: z
      .object({
        id: name,
        pair: count,
        condition: name,
        /** Its place in the study's file, from 0. */
        conditionIndex: count,
        /** Counted from 1. */
        position: count,
        /** By seat, a score for each item; empty until given. */
        answers: z.array(z.array(z.int().min(1).max(11)).max(MAX_ITEMS)).length(peopleIn(game)),
        /** Tells apart versions of a study. Release 0.1.0 recorded neither this nor the items and the scale. */
        hash: hash.optional(),
        items: studySchema.shape.items.optional(),
        scale: studySchema.shape.scale.optional(),
        subscales: studySchema.shape.subscales,
      })
      .optional(),
    /** For people's runs: [tick, milliseconds since 1970] as play began, and after each pause. */
    clock: z.array(z.tuple([count, count])).optional(),
    /** How many stages were finished. */
    finished: count,
    /** For each stage that was reached. */
    tallies: z.array(game.measures.tallySchema),
    /** For each stage that was reached, by seat. */
    talkTicks: z.array(bySeat(count)),
    /** What held each seat from that tick on: "ai", or a person's input device. */
    seats: z.array(z.object({ tick: count, holders: bySeat(name) })),
    /** `subject` is an entity's index in its room; `seat` is whose event it is, if a player's. */
    events: z.array(
      z.object({
        tick: count,
        stage: count,
        type: z.string(),
        subject: count.optional(),
        seat: count.optional(),
      }),
    ),
    frames: z.array(commonFrame.extend(game.frames.schema.shape as object) as typeof commonFrame),
  });
}

/** A run as it was seen and measured. It holds states and no inputs, so it outlives changes to the rules. */
export type Recording = z.infer<ReturnType<typeof schemaFor>>;

const schemas = new WeakMap<Game, z.ZodType<Recording>>();

export function parseRecording(game: Game, file: SourceFile): Recording {
  const schema = schemas.get(game) ?? schemaFor(game);
  schemas.set(game, schema);
  // Recordings are long and nearly always sound, so the parser that keeps places is the second resort.
  const recording = schema.safeParse(parseQuickly(file.text)).data ?? checkSchema(parseJson(file), schema);
  const { finished, tallies, level, frames } = recording;
  const { length } = game.levels.stagesOf(level);
  if (finished <= tallies.length && tallies.length <= length && frames.every(({ stage }) => stage < length))
    return recording;
  throw new InputError([
    level.rooms
      ? parseJson(file).problem(["level", "rooms"], "do not match the rooms that were recorded")
      : parseJson(file).problem(["level"], "does not match the stages that were recorded"),
  ]);
}

function parseQuickly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
