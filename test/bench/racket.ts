import { max, mean } from "simple-statistics";
import { racket } from "../../ecs/games/racket/racket.ts";
import { appraise, synthesize } from "../../ecs/games/racket/synthesis/synthesize.ts";
import { loadPhysics } from "../../ecs/space/physics/physics.ts";
import { court, HUMAN, played, presetLevel, targetsOf } from "../racket/scene.ts";
import { atLeast, atMost, shown } from "./figures.ts";
import { ratioOf, secondsOf } from "./timing.ts";

const SEEDS = Array.from({ length: 100 }, (_, index) => index + 1);

const CASES = {
  low: [0.2, 0.2, 0.2],
  medium: [0.5, 0.5, 0.5],
  high: [0.8, 0.8, 0.8],
  "the paper's example": [0.6, 0.3, 0.2],
};

const drillsOf = (targets, strategy) => SEEDS.map((seed) => synthesize({ court, targets, seed, strategy }));

async function optimizers(name, means) {
  const [targets, longer] = [40, 400].map((shots) => targetsOf(...means, { shots }));
  const [ours, papers] = ["varied", "paper"].map((strategy) =>
    drillsOf(targets, strategy).map((shots) => appraise(court, targets, shots)),
  );
  const kept = (all) =>
    all.filter(({ measured }) =>
      ["distance", "speed", "frequency"].every((key) => Math.abs(measured[key] - targets[key]) <= 0.02),
    ).length;
  const costOf = (all) => mean(all.map(({ cost }) => cost.total));
  const timeOf = (some, strategy) => () => secondsOf(() => drillsOf(some, strategy));
  return [
    atLeast(`Drills that keep their tolerances, ${name}`, kept(ours), SEEDS.length, 0),
    shown("  by paper", kept(papers), 0),
    atMost("  cost / paper's", costOf(ours) / costOf(papers), 1, 5),
    shown("  paper's cost", costOf(papers), 4),
    atMost("  time / paper's", await ratioOf(timeOf(targets), timeOf(targets, "paper")), 1),
    shown("  milliseconds", (1000 * timeOf(targets)()) / SEEDS.length, 3),
    atMost("  time for 400 shots / for 40", await ratioOf(timeOf(longer), timeOf(targets)), 12),
  ];
}

function agents(preset) {
  const runs = SEEDS.slice(0, 30).map((seed) => played(presetLevel(preset, seed), HUMAN));
  return [
    shown(
      `Balls of 40 returned with the human profile, ${preset}`,
      mean(runs.map(({ returned }) => returned)),
      1,
    ),
    shown("  metres moved", mean(runs.map(({ travelDistance }) => travelDistance)), 1),
    atMost("  the largest error of aim, m", max(runs.map(({ aimError }) => aimError)), 0.02, 4),
  ];
}

/** The last half of twelve drills of 20 balls, for ten players of one skill. */
function adapting(strokeScatter) {
  const drills = Array.from({ length: 12 }, () => ({ targets: targetsOf(0.4, 0.4, 0.4, { shots: 20 }) }));
  const late = SEEDS.slice(0, 10).flatMap((seed) =>
    played(racket.levels.schema.parse({ seed, drills, goal: { returns: 0.7 } }), {
      ...HUMAN,
      strokeScatter,
    }).rooms.slice(6),
  );
  const share = mean(late.map(({ returned, shots }) => returned / shots));
  const intensity = mean(late.map((drill) => drill.intensity));
  return [
    atMost(
      `Miss of a goal of 0.7 returned, with a stroke scatter of ${strokeScatter}`,
      Math.abs(share - 0.7),
      0.05,
      3,
    ),
    shown("  intensity", intensity),
    shown(
      "  its standard deviation",
      Math.sqrt(mean(late.map((drill) => (drill.intensity - intensity) ** 2))),
    ),
  ];
}

export async function racketDrills() {
  const rows = [];
  for (const [name, means] of Object.entries(CASES)) rows.push(...(await optimizers(name, means)));
  await loadPhysics();
  return [...rows, ...["low", "medium", "high"].flatMap(agents), ...[0.4, 1, 1.8].flatMap(adapting)];
}
