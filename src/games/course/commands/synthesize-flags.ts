import { InvalidArgumentError } from "commander";
import { LIMITS } from "../../../../ecs/content/limits.ts";
import type { Pin } from "../../../../ecs/games/course/synthesis/request.ts";

export function idList(text: string, earlier: string[] = []): string[] {
  const ids = text
    .split(",")
    .map((id) => id.trim())
    .filter(Boolean);
  if (ids.length === 0) throw new InvalidArgumentError("Give chunk ids with commas between them.");
  return [...earlier, ...ids];
}

export function pinList(text: string, earlier: Pin[] = []): Pin[] {
  const pins = text.split(",").map((part) => {
    const match = /^(\d+)\s*=\s*(.+)$/.exec(part.trim());
    if (match && Number(match[1]) <= LIMITS.roomsPerLevel)
      return { position: Number(match[1]), id: match[2] };
    throw new InvalidArgumentError("Give a position counted from 1 and a chunk id, such as 1=open-door.");
  });
  return [...earlier, ...pins];
}
