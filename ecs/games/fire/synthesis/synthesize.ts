import { InputError } from "../../../content/problems.ts";
import { createRandom } from "../../../core/random.ts";
import type { Building } from "../buildings/building.ts";
import type { BuildingFile, PlacedFire } from "../buildings/building-file.ts";
import type { Place } from "../buildings/wkt.ts";
import { drillCost, type Figures, TERMS } from "./figures.ts";
import { findByPaper, type Solution } from "./paper.ts";
import { drillAt, explainMiss, explore, ROUTE_TERMS } from "./reach.ts";
import { type Fire, Site, type Survey } from "./site.ts";
import type { DrillPreset } from "./targets.ts";
import { findVaried } from "./varied.ts";

export const STRATEGIES = ["varied", "paper"] as const;

/** What is the same for every seed. */
export interface DrillProblem {
  site: Site;
  /** Whether a level can name the building, and need not carry it. */
  isBuiltIn: boolean;
  targets: Figures;
  pinned: readonly Fire[];
  /** A drill that has the targets, if they were taken from one. */
  known?: Survey;
}

export interface DrillRequest extends DrillProblem {
  weights: Figures;
  strategy: (typeof STRATEGIES)[number];
  seed: number;
}

/** A level file. */
export interface Drill {
  format: 1;
  game: "fire";
  seed: number;
  strategy: DrillRequest["strategy"];
  targets: Figures;
  weights: Figures;
  measured: Figures;
  cost: Figures & { total: number };
  fires: PlacedFire[];
  /** By group, from it to its exit. */
  routes: Place[][];
  building: string | BuildingFile;
}

export interface DrillSettings {
  isBuiltIn: boolean;
  given: Partial<Figures> & { smoke: number };
  /** How far up the range that the building can reach the other targets are set, from 0 to 1. */
  difficulty: number;
  pinned?: readonly Omit<PlacedFire, "smoke">[];
}

/** A preset's own figures hold only where it `fits`. Elsewhere its difficulty stands for those that are not `given`. */
export function presetSettings(
  preset: DrillPreset,
  fits: boolean,
  given: Partial<Figures> = {},
): Pick<DrillSettings, "given" | "difficulty"> {
  const targets = TERMS.flatMap((term) => {
    const target = given[term] ?? (fits ? preset[term] : undefined);
    return target === undefined ? [] : [[term, target]];
  });
  return { given: { smoke: preset.smoke, ...Object.fromEntries(targets) }, difficulty: preset.difficulty };
}

/** Throws an `InputError` if a pinned fire has no room, or the given targets cannot be reached. */
export function poseProblem(
  building: Building,
  { isBuiltIn, given, difficulty, pinned: pins = [] }: DrillSettings,
): DrillProblem {
  const site = new Site(building);
  const pinned = site.lightAll(pins, (_, message) => {
    throw new InputError(`--pin: ${message}`);
  });
  const open = ROUTE_TERMS.filter((term) => given[term] === undefined);
  if (open.length === 0) return { site, isBuiltIn, pinned, targets: given as Figures };
  const known = drillAt(explore(site, pinned, given, open), open, difficulty);
  if (!known) throw new InputError(explainMiss(site, pinned, given));
  const reached = { ...known.figures, length: Math.round(10 * known.figures.length) / 10 };
  return { site, isBuiltIn, pinned, known, targets: { ...reached, ...given } };
}

/** Throws an `InputError` if `varied` cannot keep the tolerances. */
export function synthesize(request: DrillRequest): Drill {
  return describeDrill(request, search(request));
}

/** The level file for fires that have been placed. */
export function describeDrill(request: DrillRequest, { survey, reaches }: Solution): Drill {
  const { site, targets, weights, strategy, seed, isBuiltIn } = request;
  const { grid, frame, diagonal, file } = site.building;
  const placeOf = (cell: number): Place => frame.toPlace(grid.centreOf(cell));
  const measured = {
    ...survey.figures,
    smoke: Math.round(1e4 * site.smokeShare(survey.fires, reaches)) / 1e4,
  };
  return {
    format: 1,
    game: "fire",
    seed,
    strategy,
    targets,
    weights,
    measured,
    cost: drillCost(measured, targets, weights, diagonal),
    fires: survey.fires.map(({ cell, radius }, index) => ({
      at: placeOf(cell),
      radius,
      smoke: reaches[index],
    })),
    routes: survey.routes.map((route) => route.map(placeOf)),
    building: isBuiltIn ? file.id : file,
  };
}

function search({ site, targets, weights, pinned, known, strategy, seed }: DrillRequest): Solution {
  const random = createRandom(seed);
  if (strategy === "paper") return findByPaper(site, targets, weights, pinned, random);
  const found = findVaried(site, targets, weights, pinned, random, known);
  if (!found) throw new InputError(explainMiss(site, pinned, targets));
  return found;
}
