import { z } from "zod";
import { distance } from "../../../ecs/core/math.ts";
import { middleOf, type SpaceFile, spaceSchema, toPoint } from "../../../ecs/games/fit/spaces/space-file.ts";
import { wallsOfRing } from "../../../ecs/space/plans/walls.ts";
import { readStored, writeStored } from "../../page/storage.ts";

const KEY = "spaces";

/** Past this many, no more are kept. None is ever dropped to make room. */
export const MOST_KEPT = 50;

export type KeptSpace = SpaceFile & { title: string };

const shelfSchema = z.object({ format: z.literal(1), spaces: z.array(z.unknown()) });
const keptSchema = spaceSchema.extend({ title: z.string() });

/** As they are stored, so that one which this version cannot read is written back as it was. */
function readEntries(): unknown[] {
  return shelfSchema.safeParse(readStored(KEY)).data?.spaces ?? [];
}

/** The spaces that this browser keeps, the latest first. Each has a title of its own. */
export function keptSpaces(): KeptSpace[] {
  return readEntries().flatMap((entry) => keptSchema.safeParse(entry).data ?? []);
}

/** Takes the place of the one with its title, or of the one that is named. False if it could not be kept. */
export function keepSpace(space: KeptSpace, replaced: string = space.title): boolean {
  const others = entriesWithout(replaced);
  return others.length < MOST_KEPT && writeEntries([space, ...others]);
}

export function forgetSpace(title: string): void {
  writeEntries(entriesWithout(title));
}

/** A title that no kept space has. */
export function freeTitle(wanted: string): string {
  const taken = new Set(keptSpaces().map(({ title }) => title));
  let title = wanted;
  for (let count = 2; taken.has(title); count++) title = `${wanted.slice(0, 70)} ${count}`;
  return title;
}

/** Keeps a room that has just been confirmed, unless it is kept already, however it was turned then. */
export function keepOnce(file: SpaceFile, wanted: string): boolean {
  const same = keptSpaces().find((kept) => isSameShape(kept, file));
  return keepSpace(same ?? { ...file, title: freeTitle(file.title ?? wanted) });
}

function entriesWithout(title: string): unknown[] {
  return readEntries().filter((entry) => keptSchema.safeParse(entry).data?.title !== title);
}

/** What a later version stored is left alone. */
function writeEntries(spaces: readonly unknown[]): boolean {
  const { format = 1 } = (readStored(KEY) ?? {}) as { format?: unknown };
  return format === 1 && writeStored(KEY, { format, spaces });
}

/** Metres by which two captures of one length may differ. */
const ALIKE = 0.03;

function isSameShape(one: SpaceFile, other: SpaceFile): boolean {
  const [ones, others] = [one, other].map(lengthsIn);
  return (
    ones.length === others.length && ones.every((metres, index) => Math.abs(metres - others[index]) < ALIKE)
  );
}

/** Those that no turn changes: the sides of the floor, and each corner of furniture from the floor's middle. */
function lengthsIn({ floor, obstacles }: SpaceFile): number[] {
  const middle = middleOf(floor.flat());
  return [
    floor.flatMap((outline) => wallsOfRing(outline.map(toPoint)).map(({ from, to }) => distance(from, to))),
    obstacles.flatMap(({ outline }) => outline.map((place) => distance(toPoint(place), middle))),
    obstacles.map(({ height }) => height),
  ].flatMap((lengths) => lengths.sort((a, b) => a - b));
}
