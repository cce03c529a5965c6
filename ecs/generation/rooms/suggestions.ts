import type { Content } from "../../content/load-content.ts";
import { isProven, type TriedRoom, tryRoom } from "../try-room.ts";
import { suggestSketches } from "./search.ts";
import type { Sketch } from "./sketch.ts";
import { chunkOfSketch } from "./to-chunk.ts";

export const TEAMWORK = ["any", "more", "less"] as const;
export type Teamwork = (typeof TEAMWORK)[number];

export const SUGGESTIONS = 8;

/** Few, since a designer is waiting. A room that is kept is measured in full like any other. */
const TRIALS = { trials: 2, seed: 1, togetherOnly: true };

export interface Suggestion extends TriedRoom {
  sketch: Sketch;
  /** Null unless agents finished every trial. */
  degree: number | null;
}

export function trySketch(content: Content, sketch: Sketch): Suggestion {
  const room = tryRoom(content, (zones) => chunkOfSketch(sketch, zones), TRIALS);
  return { ...room, sketch, degree: isProven(room) ? room.figures.degree : null };
}

export interface SuggestionRequest {
  liked: readonly Sketch[];
  count: number;
  seed: number;
  teamwork: Teamwork;
}

/** For more or less teamwork, twice as many are played, and the better half is offered. */
export function suggestRooms(
  content: Content,
  { liked, count, seed, teamwork }: SuggestionRequest,
  report: (share: number) => void,
): Suggestion[] {
  const wanted = teamwork === "any" ? count : 2 * count;
  const tried: Suggestion[] = [];
  for (const sketch of suggestSketches(liked, wanted, seed))
    report(tried.push(trySketch(content, sketch)) / wanted);
  const sign = { any: 0, more: -1, less: 1 }[teamwork];
  const rank = ({ degree }: Suggestion): number => (degree === null ? 2 : sign * degree);
  return tried.sort((a, b) => rank(a) - rank(b)).slice(0, count);
}
