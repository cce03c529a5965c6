import { z } from "zod";
import type { World } from "../../ecs/core/world.ts";
import { FIRST_GAME } from "../../ecs/definitions/game-id.ts";
import { readStored, writeStored } from "../page/storage.ts";

const KEY = "best-times";

/** Levels remembered, the latest first. */
const KEPT = 200;

const schema = z.object({
  format: z.literal(1),
  levels: z.array(z.object({ rooms: z.string(), seconds: z.number() })),
});

/** Stands in where storage is blocked. Parsing it compiles the schema, which would else slow the frame that ends a level. */
let latest: z.infer<typeof schema> = schema.parse({ format: 1, levels: [] });

/** Notes a finishing time, and returns the best that these rooms had been finished in before. */
export function recordTime(ids: readonly string[], seconds: number): number | undefined {
  const { levels } = schema.safeParse(readStored(KEY)).data ?? latest;
  const rooms = ids.join();
  const before = levels.find((level) => level.rooms === rooms)?.seconds;
  const others = levels.filter((level) => level.rooms !== rooms);
  latest = {
    format: 1,
    levels: [{ rooms, seconds: Math.min(seconds, before ?? seconds) }, ...others].slice(0, KEPT),
  };
  writeStored(KEY, latest);
  return before;
}

/** Levels of one game with the same stages count as one. */
export function levelKey({ game, stages }: World): string[] {
  return game.id === FIRST_GAME ? stages : [`${game.id}:`, ...stages];
}
