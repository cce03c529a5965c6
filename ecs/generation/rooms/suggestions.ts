import { type Content, type ContentFile, findChunk, loadContent } from "../../content/load-content.ts";
import { characterizeChunk } from "../../measurement/characterize.ts";
import { inferZones } from "../../measurement/infer-zones.ts";
import { suggestSketches } from "./search.ts";
import type { Sketch } from "./sketch.ts";
import { chunkOfSketch, idOfSketch } from "./to-chunk.ts";

export const TEAMWORK = ["any", "more", "less"] as const;
export type Teamwork = (typeof TEAMWORK)[number];

export const SUGGESTIONS = 8;

/** Few, since a designer is waiting. A room that is kept is measured in full like any other. */
const TRIALS = { trials: 2, seed: 1, togetherOnly: true };

export interface Suggestion {
  sketch: Sketch;
  file: ContentFile;
  /** Null unless agents finished every trial. */
  degree: number | null;
}

/** Makes a sketch a room, with zones where agents work together, and has them play it. */
export function trySketch(content: Content, sketch: Sketch): Suggestion {
  const id = idOfSketch(sketch);
  const parts = content.files.filter(({ kind }) => kind === "prefabs" || kind === "bt");
  const bare = loadContent([...parts, chunkOfSketch(sketch)]);
  const file = chunkOfSketch(sketch, inferZones(bare, findChunk(bare, id)));
  const { degree, completed, trials } = characterizeChunk(loadContent([...parts, file]), id, TRIALS);
  return { sketch, file, degree: completed === trials ? degree : null };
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
