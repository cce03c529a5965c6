import type { RefuseSpace, Space } from "../spaces/space.ts";
import { LEAST_PASSAGES } from "./crates.ts";
import { layGrid } from "./lay-grid.ts";
import { type Passages, passagesOf, STRIDE } from "./passages.ts";
import type { Survey } from "./survey.ts";

/** Metres. */
export const MARGINS = { least: 0.05, usual: 0.15, most: 1 };

/** m² of ground that a game needs. */
const LEAST_GROUND = 1.2;

/** What no seed changes. */
export interface Site {
  survey: Survey;
  passages: Passages;
}

/** Refuses a room that is too small. */
export function openSite(space: Space, margin: number, refuse: RefuseSpace): Site {
  const survey = layGrid(space, margin);
  const passages = passagesOf(survey.ground);
  const isSmall = survey.area < LEAST_GROUND;
  if (isSmall || passages.cells.length * STRIDE ** 2 < LEAST_PASSAGES) {
    const has = `the room is too ${isSmall ? "small" : "narrow"} to play in. With a margin of ${margin} m from walls and furniture, its largest free part is ${survey.area.toFixed(2)} m²`;
    const needs = `A game needs ${LEAST_GROUND} m², with gaps at least ${(2 * margin + 0.4).toFixed(1)} m wide to walk in.`;
    refuse(["floor"], `${has}. ${needs}${margin > MARGINS.usual ? " Try a smaller margin." : ""}`);
  }
  return { survey, passages };
}
