import type { Spot } from "../../../ecs/games/racket/court.ts";
import type { CountedBall } from "../../../ecs/games/racket/tally.ts";

export const OUTCOME_COLORS = { returned: "#5ee08a", mistake: "#ff5a4a", lost: "#ffd24a" };

export const OUTCOME_KEY =
  "Green dots: where returns landed. Red crosses: where mistakes ended. Yellow rings: where the lost shots bounced.";

/** Where a ball is marked on a map. */
export function markedSpot({ outcome, bounce, end }: CountedBall): Spot {
  return outcome === "lost" ? bounce : end;
}
