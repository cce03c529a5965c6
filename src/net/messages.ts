import { z } from "zod";
import { CONTENT_KINDS } from "../../ecs/content/content.ts";
import { name as id } from "../../ecs/content/fields.ts";
import { LIMITS } from "../../ecs/content/limits.ts";
import { MAX_SEED } from "../../ecs/core/random.ts";
import { RULES_VERSION } from "../../ecs/core/rules.ts";
import { scoresSchema, studyViewSchema } from "../study/study-run.ts";
import { VERSION } from "../version.ts";

// What goes over the reliable channel. "hello" and "refuse" keep their shape in every version, so that any
// two versions can tell their players why they cannot meet.

const PROTOCOL = 4;

export const COMPATIBILITY = `${VERSION} (rules ${RULES_VERSION}, protocol ${PROTOCOL})`;

/** Characters in a message from a guest, and from a host, which sends the content. */
export const MAX_GUEST_MESSAGE = 2_000;
export const MAX_HOST_MESSAGE = 4_000_000;

export const MAX_NAME = 20;

/** Without characters that would break a line or reverse the text around it. */
const label = (max: number) =>
  z
    .string()
    .max(max)
    .transform((text) => text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, "").trim());

const coordinate = z.number().min(-1e5).max(1e5);
const seed = z.int().min(0).max(MAX_SEED);

const named = z.object({ type: z.literal("name"), name: label(MAX_NAME) });
const point = z.object({
  type: z.literal("point"),
  at: z.object({ x: coordinate, y: coordinate, z: coordinate }),
});

export const guestMessage = z.discriminatedUnion("type", [
  z.object({ type: z.literal("hello"), version: label(100), token: z.string().min(8).max(64) }),
  /** Asks for the next level: a new one from a preset, or else the same again. */
  z.object({ type: z.literal("again"), wish: z.object({ preset: id, seed: seed.optional() }).optional() }),
  z.object({ type: z.literal("goodbye") }),
  z.object({ type: z.literal("device"), device: id }),
  z.object({ type: z.literal("respond"), step: z.int(), scores: scoresSchema }),
  z.object({ type: z.literal("decline"), declined: z.boolean() }),
  named,
  point,
]);

export const hostMessage = z.discriminatedUnion("type", [
  z.object({ type: z.literal("refuse"), reason: label(20), version: label(100) }),
  z.object({
    type: z.literal("level"),
    epoch: z.int().min(0),
    game: id,
    /** This and the tallies are checked by the game's own schemas. */
    level: z.unknown(),
    files: z
      .array(
        z.object({
          kind: z.enum(CONTENT_KINDS),
          path: label(4096),
          text: z.string().max(LIMITS.contentFileBytes),
          modded: z.boolean().optional(),
        }),
      )
      .max(5000),
  }),
  z.object({ type: z.literal("status"), isRecorded: z.boolean(), study: studyViewSchema.optional() }),
  /** Of the stages from `first` on, once they are over. */
  z.object({
    type: z.literal("tallies"),
    first: z.int().min(0).max(LIMITS.roomsPerLevel),
    tallies: z.array(z.unknown()).max(LIMITS.roomsPerLevel),
    finished: z.boolean(),
  }),
  z.object({ type: z.literal("goodbye"), reason: z.enum(["left", "closed"]) }),
  named,
  point,
]);

export type GuestMessage = z.infer<typeof guestMessage>;
export type HostMessage = z.infer<typeof hostMessage>;
export type Refusal = "full" | "version" | "replaced";
/** A host has pressed Leave, or has closed or reloaded the page. */
export type Farewell = (HostMessage & { type: "goodbye" })["reason"];
