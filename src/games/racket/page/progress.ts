import { z } from "zod";
import { readStored, writeStored } from "../../../page/storage.ts";

const KEY = "racket-days";

const count = z.int().min(0);

const daySchema = z.object({
  /** By the player's own calendar, as 2025-03-31. */
  day: z.string(),
  /** Such as "table-tennis in VR". A screen's returns say nothing of a real swing's. */
  game: z.string(),
  shots: count,
  returned: count,
  /** The sum over the shots. */
  intensity: z.number(),
});

export type Day = z.infer<typeof daySchema>;

const storedSchema = z.object({ format: z.literal(1), days: z.array(z.unknown()) });

function readEntries(): unknown[] | undefined {
  return storedSchema.safeParse(readStored(KEY) ?? { format: 1, days: [] }).data?.days;
}

/** The oldest first. */
export function daysOf(game: string): Day[] {
  return (readEntries() ?? [])
    .flatMap((entry) => daySchema.safeParse(entry).data ?? [])
    .filter((day) => day.game === game);
}

/** Adds a level to its day. What this version cannot read is left as it is. */
export function addToDay(played: Omit<Day, "day">, when: Date): void {
  const entries = readEntries();
  if (!entries) return;
  const day = [when.getFullYear(), when.getMonth() + 1, when.getDate()]
    .map((part) => `${part}`.padStart(2, "0"))
    .join("-");
  const isToday = (entry: unknown): boolean => {
    const read = daySchema.safeParse(entry).data;
    return read?.day === day && read.game === played.game;
  };
  const before = entries.find(isToday) as Day | undefined;
  const sum = (key: "shots" | "returned" | "intensity"): number => played[key] + (before?.[key] ?? 0);
  const today: Day = {
    day,
    game: played.game,
    shots: sum("shots"),
    returned: sum("returned"),
    intensity: sum("intensity"),
  };
  writeStored(KEY, { format: 1, days: [...entries.filter((entry) => entry !== before), today] });
}
