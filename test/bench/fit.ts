import { mean, min } from "simple-statistics";
import { createRandom, shuffled } from "../../ecs/core/random.ts";
import { finish } from "../../ecs/core/steps.ts";
import { openSpace } from "../../ecs/games/fit/spaces/space.ts";
import { briefOf, costOf, DEFAULT_WEIGHTS } from "../../ecs/games/fit/synthesis/cost.ts";
import { layGrid } from "../../ecs/games/fit/synthesis/lay-grid.ts";
import { fitByPaper, fitGreedily } from "../../ecs/games/fit/synthesis/paper.ts";
import { passagesOf } from "../../ecs/games/fit/synthesis/passages.ts";
import { fitVaried } from "../../ecs/games/fit/synthesis/varied.ts";
import { fitTo, moved, randomRoom, rectangle, siteIn } from "../fit/rooms.ts";
import { faultsOf } from "../fit/safety.ts";
import { SCANS, scannedSpace } from "../fit/scans.ts";
import { playIn } from "../fit/scene.ts";
import { atLeast, atMost, shown } from "./figures.ts";
import { secondsOf } from "./timing.ts";

const SIDES = [5, 10, 15, 20];
const SHARES = [0, 0.25, 0.5, 0.75, 1];
const ROOMS = 200;

const STRATEGIES = {
  ours: (brief, random) => finish(fitVaried(brief, passagesOf(brief.survey.ground), random)),
  paper: fitByPaper,
  greedy: fitGreedily,
};

/** As in the paper: a square of cells, with furniture on a share of those inside its boundary. */
function squareRoom(side, share, seed) {
  const inner = Array.from({ length: (side - 2) ** 2 }, (_, index) => [
    1 + (index % (side - 2)),
    1 + Math.floor(index / (side - 2)),
  ]);
  const taken = shuffled(createRandom(seed), inner).slice(0, Math.round(share * inner.length));
  const obstacles = taken.map(([column, row]) => ({
    outline: rectangle(column / 2, row / 2, 0.5, 0.5),
    height: 1,
  }));
  return { format: 1, floor: [rectangle(0, 0, side / 2, side / 2)], obstacles };
}

/** The optimizers alone, on one grid, since the command refuses the fullest of these rooms. */
function compare(side, share) {
  const runs = [1, 2, 3, 4, 5].map((seed) => {
    const brief = briefOf(
      layGrid(openSpace(squareRoom(side, share, seed)), 0.15),
      0.2,
      DEFAULT_WEIGHTS,
      createRandom(seed),
    );
    return Object.values(STRATEGIES).map((search) => costOf(brief, search(brief, createRandom(seed))).total);
  });
  return Object.keys(STRATEGIES).map((_, index) => mean(runs.map((costs) => costs[index])));
}

function optimizers() {
  const rows = SIDES.flatMap((side) => {
    const costs = SHARES.map((share) => compare(side, share));
    const lowest = costs.filter(([ours, ...others]) => ours < min(others));
    return [
      atLeast(
        `${side} × ${side} cells: of 5 shares of obstacles, ours costs least in`,
        lowest.length,
        SHARES.length,
        0,
      ),
      ...Object.keys(STRATEGIES).map((name, index) =>
        shown(`  mean cost, ${name}`, mean(costs.map((each) => each[index])), 3),
      ),
    ];
  });
  const [ours, paper] = ["varied", "paper"].map((strategy) =>
    mean(
      [1, 2, 3, 4, 5].map((seed) => secondsOf(() => fitTo(squareRoom(10, 0.1, seed), { strategy, seed }))),
    ),
  );
  return [
    ...rows,
    atMost("A whole level of 10 × 10: time / the paper's", ours / paper, 1),
    shown("  seconds", ours, 3),
  ];
}

function realRooms() {
  return SCANS.map((scan) => {
    const space = scannedSpace(scan);
    const turns = Array.from({ length: 40 }, (_, index) =>
      moved(space, 0.161 * index, [index / 7, 0], index % 2 ? 1 : -1),
    );
    return atLeast(
      `Least coverage of ${scan}, over 40 turns`,
      min(turns.map((each) => fitTo(each, { variation: 0 }).measured.coverage)),
      0.85,
    );
  });
}

function isPlayable(room) {
  try {
    return Boolean(siteIn(room));
  } catch {
    return false;
  }
}

function randomRooms() {
  const rooms = [];
  let seed = 0;
  while (rooms.length < ROOMS) rooms.push(...[randomRoom(++seed)].filter(isPlayable));
  const faulty = rooms.filter((room, index) => faultsOf(fitTo(room, { seed: index })).length > 0);
  return [
    shown(`Random rooms that were refused, on the way to ${ROOMS}`, seed - ROOMS, 0),
    atMost("  levels that break the safety rule", faulty.length, 0, 0),
    ...["treasure", "robots"].flatMap((play) => {
      const results = rooms.map((room, index) => playIn(room, { play, seed: index, rounds: 3 }));
      return [
        atLeast(
          `  ${play}, three rounds: finished`,
          results.filter(({ completed }) => completed).length,
          ROOMS,
          0,
        ),
        atLeast("    metres from the nearest real thing", min(results.map(({ nearest }) => nearest)), 0.15),
      ];
    }),
  ];
}

export function fit() {
  return [...optimizers(), ...realRooms(), ...randomRooms()];
}
