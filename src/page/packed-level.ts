import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "../../ecs/content/limits.ts";
import { InputError } from "../../ecs/content/problems.ts";
import type { Game, PlayedLevel } from "../../ecs/definitions/game.ts";
import { levelLink, PACKED } from "./level-link.ts";

/** Ends the text, since chat programs take a last "-" or "_" for punctuation. */
const END = "z";

/** Bytes that are unpacked at a time, so that a short link cannot fill the memory. */
const PIECE = 256;

/** Characters of JSON that a link may unpack to. */
const LONGEST = 2 * LIMITS.contentFileBytes;

const DAMAGED = "The level in this link is damaged or cut short. Ask for the whole link.";

/** The end of an address that plays a level. One that no preset or list of rooms gives is spelled out, after a #. */
export function linkTo(game: string, level: PlayedLevel): { query: string; fragment: string } {
  if (level.preset || level.rooms) return { query: levelLink(game, level), fragment: "" };
  const text = btoa(
    strFromU8(deflateSync(strToU8(JSON.stringify({ format: 1, ...level })), { level: 9 }), true),
  );
  const packed = text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return { query: `?game=${game}`, fragment: `${PACKED}=${packed}${END}` };
}

export function fitsInLink(level: PlayedLevel): boolean {
  return JSON.stringify({ format: 1, ...level }).length <= LONGEST;
}

export function wholeLinkTo(pageUrl: string, game: string, level: PlayedLevel): string {
  const { query, fragment } = linkTo(game, level);
  return pageUrl + query + (fragment && `#${fragment}`);
}

export function unpackLevel({ levels }: Game, packed: string): PlayedLevel {
  const stored = readJson(packed.slice(0, -END.length)) as { format?: unknown } | undefined;
  if (typeof stored?.format === "number" && stored.format > 1)
    throw new InputError("This link was made by a later version of Tandem.");
  const level = levels.schema.safeParse(stored).data;
  if (!level) throw new InputError(DAMAGED);
  return level;
}

function readJson(packed: string): unknown {
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    const decoder = new TextDecoder();
    let text = "";
    const inflater = new Inflate((piece) => {
      text += decoder.decode(piece, { stream: true });
    });
    for (let at = 0; at < bytes.length && text.length <= LONGEST; at += PIECE)
      inflater.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
