import type { Measurements } from "../../ecs/measurement/tally.ts";

/** How the terminal shows the measurements. */
export const MEASUREMENT_COLUMNS: readonly { name: keyof Measurements; heading: string; digits: number }[] = [
  { name: "degree", heading: "degree", digits: 2 },
  { name: "collaborationTime", heading: "in zone s", digits: 1 },
  { name: "completionTime", heading: "total s", digits: 1 },
  { name: "playerDistance", heading: "apart m", digits: 1 },
  { name: "travelDistance", heading: "walked m", digits: 1 },
  { name: "closeProximityTime", heading: "close s", digits: 1 },
  { name: "balance", heading: "balance", digits: 2 },
  { name: "waitingTime", heading: "wait s", digits: 1 },
];
