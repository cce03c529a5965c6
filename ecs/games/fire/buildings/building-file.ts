import { z } from "zod";
import { fileHeader, name } from "../../../content/fields.ts";
import { isForPlayers, TREES } from "../trees.ts";
import { BUILDING_LIMITS, FIRE_RADIUS, MOST_FIRES } from "./limits.ts";

export const ROOM_KINDS = [
  "classroom",
  "library",
  "court",
  "theatre",
  "restroom",
  "lockers",
  "office",
  "corridor",
] as const;

export const DEFAULT_GROUP_SIZE = 5;

const place = z.tuple([z.number(), z.number()], "give it as [x, y], in metres");

/** In the building's own coordinates. `smoke` is the metres that its smoke goes from its centre, along the floor plan. */
export const fireSchema = z.strictObject({
  at: place,
  radius: z.number().min(FIRE_RADIUS.least).max(FIRE_RADIUS.most),
  smoke: z.number().min(0).max(10_000),
});

export type PlacedFire = z.infer<typeof fireSchema>;

export const buildingSchema = z.strictObject({
  ...fileHeader,
  title: z.string().min(1).max(80).optional(),
  /** One of these two gives the floor. */
  map: z.array(z.string()).min(1).optional(),
  walkable: z.string().optional(),
  /** Metres along a tile of the map. */
  tile: z.number().min(0.5).max(2).default(1),
  /** Metres from the floor to the ceiling. */
  height: z.number().min(2).max(20).default(3),
  /** Each of these takes the place of the map's letters. */
  exits: z.array(place).min(1).max(BUILDING_LIMITS.exits).optional(),
  groups: z
    .array(
      z.strictObject({
        at: place,
        count: z.int().min(1).max(BUILDING_LIMITS.peopleInGroup).default(DEFAULT_GROUP_SIZE),
        /** What its people run, in place of `occupant`. */
        tree: name
          .refine((id) => !isForPlayers(id), "this is a player's tree. Give an occupant's")
          .optional(),
      }),
    )
    .min(1)
    .max(BUILDING_LIMITS.groups)
    .optional(),
  starts: z.array(place).min(1).max(2).optional(),
  /** What an agent runs beside a person, in place of `rescuer`. */
  partner: name
    .refine(isForPlayers, `give a player's tree, whose id begins with "${TREES.rescuer}-"`)
    .optional(),
  /** For a drill that is drawn and not synthesized. */
  fires: z.array(fireSchema).max(MOST_FIRES).optional(),
  /** A name for the room that each place is in. */
  rooms: z
    .array(z.strictObject({ at: place, kind: z.enum(ROOM_KINDS), title: z.string().min(1).max(40) }))
    .max(200)
    .default([]),
});

export type BuildingFile = z.infer<typeof buildingSchema>;
export type Group = NonNullable<BuildingFile["groups"]>[number];
