import { mean } from "simple-statistics";
import { readBuilding } from "../../ecs/games/fire/buildings/read-building.ts";
import { FIRE_RULES } from "../../ecs/games/fire/content.ts";
import { Site } from "../../ecs/games/fire/synthesis/site.ts";
import { synthesize } from "../../ecs/games/fire/synthesis/synthesize.ts";
import { DEFAULT_WEIGHTS, missedTerms } from "../../ecs/games/fire/synthesis/targets.ts";
import { builtInSource } from "../../src/node/built-in-content.ts";
import { loadGameContent } from "../../src/node/load-content.ts";
import { atLeast, atMost, shown } from "./figures.ts";

const SEEDS = { varied: 100, paper: 3, larger: 6 };

/** Below the school's south wall. */
const OUTDOOR_ROWS = 6;

/** By the processor's clock. A refusal gives no drill. */
function run(building, targets, strategy, count) {
  const request = {
    site: new Site(building),
    isBuiltIn: true,
    pinned: [],
    targets,
    weights: DEFAULT_WEIGHTS,
    strategy,
  };
  const before = process.cpuUsage();
  const drills = Array.from({ length: count }, (_, index) => {
    try {
      return [synthesize({ ...request, seed: index + 1 })];
    } catch {
      return [];
    }
  }).flat();
  const seconds = process.cpuUsage(before).user / 1e6 / count;
  return { drills, seconds, cost: mean(drills.map(({ cost }) => cost.total)) };
}

/** Two rows of five schools, open to each other at their exits, with the groups and the exits of the first. */
function tenTimes({ file, map }) {
  const rows = map.lines.slice(0, -OUTDOOR_ROWS).map((line) => line.padEnd(map.columns));
  const empty = (row) => row.replace(/[GP]/g, ".");
  const wide = rows.map((row) => row + empty(row).repeat(4));
  const all = [...wide, ...wide.map(empty).reverse()];
  const exits = file.exits.map(([x, y]) => [x, y + (all.length - map.lines.length) * file.tile]);
  return readBuilding({
    path: "large.json",
    text: JSON.stringify({ format: 1, id: "large", tile: file.tile, map: all, exits }),
  });
}

export function fire() {
  const content = loadGameContent(builtInSource(FIRE_RULES));
  const school = content.buildings.get("school");
  const targetsOf = (id) =>
    (({ length, turns, fires, smoke }) => ({ length, turns, fires, smoke }))(content.presets.get(id));
  const rows = ["low", "medium", "high"].flatMap((id) => {
    const [ours, paper] = ["varied", "paper"].map((strategy) =>
      run(school, targetsOf(id), strategy, SEEDS[strategy]),
    );
    const kept = ours.drills.filter(({ measured, targets }) => missedTerms(measured, targets).length === 0);
    return [
      atLeast(`Fire drills, ${id}: of 100 seeds, within tolerance`, kept.length, 100, 0),
      atLeast("  different", new Set(kept.map(({ fires }) => JSON.stringify(fires))).size, 100, 0),
      atMost("  mean cost / the paper's", ours.cost / paper.cost, 1),
      atMost("  time / the paper's", ours.seconds / paper.seconds, 1),
      shown("  mean cost", ours.cost, 3),
      shown("  seconds for a drill", ours.seconds),
    ];
  });
  const large = tenTimes(school);
  const [small, big] = [school, large].map((building) =>
    run(building, targetsOf("low"), "varied", SEEDS.larger),
  );
  return [
    ...rows,
    shown("A larger floor / the school's", large.cells.length / school.cells.length),
    atLeast("  drills found", big.drills.length, SEEDS.larger, 0),
    atMost("  time / the school's", big.seconds / small.seconds, 15),
  ];
}
