import type { PlayedLevel } from "../../ecs/definitions/game.ts";
import { FIRST_GAME } from "../../ecs/definitions/game-id.ts";

/** A level as the address names it. */
export interface LevelChoice extends PlayedLevel {
  /** Agents play this many ticks first, for stepping into a run that was being watched. */
  tick?: number;
  /** A whole level, as `packed-level.ts` writes it. It stands for all the rest. */
  packed?: string;
}

/** Its name in an address's fragment, which no server limits the length of. */
export const PACKED = "level";

/** In an address, adds the studio's unsaved rooms to the library. */
export const DRAFTS_FLAG = "drafts";

/** Ten minutes. */
const LATEST_TICK = 36_000;

/** Without what chat and mail programs do to a link: escapes for HTML, a second "?", and the sentence's own punctuation. */
function queryOf(search: string): URLSearchParams {
  const query = new URLSearchParams(search.replace(/&amp;|(?!^)\?/gi, "&"));
  return new URLSearchParams(
    [...query].map(([key, value]) => [key, value.replace(/[^\p{L}\d-]{1,20}$/u, "")]),
  );
}

export function readGameLink(search: string): string {
  return queryOf(search).get("game")?.toLowerCase() || FIRST_GAME;
}

export interface StudyChoice {
  id: string;
  pair: number;
}

export function readStudyLink(search: string): StudyChoice | undefined {
  const query = queryOf(search);
  const [id, pair] = [query.get("study")?.toLowerCase(), query.get("pair") ?? ""];
  if (id && !/^[1-9]\d{0,4}$/.test(pair))
    throw new Error("This study link has no pair number. Ask the researcher for a whole link.");
  return id ? { id, pair: Number(pair) } : undefined;
}

export function freshSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] % 1_000_000;
}

/** Throws if the address names a level badly; gives nothing if it names none. */
export function readLevelLink(search: string, hash = ""): LevelChoice | undefined {
  const packed = new RegExp(`[#&]${PACKED}=([\\w-]*)`).exec(hash)?.[1];
  if (packed !== undefined) return { packed, seed: 0 };
  const query = queryOf(search);
  const preset = query.get("preset")?.toLowerCase() || undefined;
  const rooms = query
    .get("rooms")
    ?.toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const seed = query.get("seed");
  if (!preset && !rooms?.length) return undefined;
  if (seed && !(/^\d{1,10}$/.test(seed) && Number(seed) < 2 ** 32)) {
    throw new Error("The seed in this link must be a whole number from 0 to 4294967295.");
  }
  const tick = Math.min(LATEST_TICK, Number(query.get("tick"))) || undefined;
  const pack = query.get("pack")?.toLowerCase() || undefined;
  return {
    tick,
    preset,
    pack,
    rooms: rooms?.length ? rooms : undefined,
    seed: seed ? Number(seed) : freshSeed(),
  };
}

/** The rooms are spelled out, so that a link keeps its level when the library or the synthesizer changes. */
export function levelLink(game: string, { preset, pack, rooms, seed }: LevelChoice): string {
  const parts = [
    game !== FIRST_GAME && `game=${game}`,
    preset && `preset=${preset}`,
    pack && `pack=${pack}`,
    `seed=${seed}`,
    rooms && `rooms=${rooms.join(",")}`,
  ];
  return `?${parts.filter(Boolean).join("&")}`;
}
