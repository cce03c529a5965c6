import { cheapest, clamp, distance, type Point } from "../../../core/math.ts";
import { type Random, shuffled } from "../../../core/random.ts";
import { FloorPlan } from "../../../space/plans/floor-plan.ts";
import { type Passages, STRIDE } from "./passages.ts";

export const PLAYS = ["treasure", "robots"] as const;
export type Play = (typeof PLAYS)[number];

export const ITEM_KINDS = ["piece", "key", "chest", "robot"] as const;

export interface Item extends Point {
  kind: (typeof ITEM_KINDS)[number];
  /** Metres above the floor. */
  height: number;
}

/** Metres. The first takes a crouch, and the last a stretch. */
const HEIGHTS = [0.15, 1, 1.75];
const CHEST_HEIGHT = 0.5;

/** How many pieces or robots a level has: one for each so many m² of passages, within limits. */
const COUNT = { piece: { area: 1.5, least: 3, most: 7 }, robot: { area: 2.5, least: 2, most: 5 } };

/** Places that are tried for each item. */
const TRIES = 24;

/** Metres of distance from the others that it is worth for a place to be behind something. */
const HIDDEN = 0.5;

/** Where there is room all round, nearest to the middle. */
export function chooseStart({ grid, cells }: Passages): Point {
  const places = cells.map((cell) => grid.centreOf(cell));
  const middle = {
    x: places.reduce((sum, { x }) => sum + x, 0) / places.length,
    z: places.reduce((sum, { z }) => sum + z, 0) / places.length,
  };
  const isAtEdge = (index: number): boolean => grid.links[cells[index]] !== 255;
  return places[
    cheapest(places.keys(), (index) => distance(places[index], middle) + Number(isAtEdge(index))) ?? 0
  ];
}

/** All lie in the passages, so a hand that goes to one stays well clear of real things. */
export function placeItems(play: Play, passages: Passages, start: Point, random: Random): Item[] {
  const { grid, cells } = passages;
  const plan = new FloorPlan(grid, cells);
  const taken: Point[] = [start];
  const place = (kind: Item["kind"], height: number, among: readonly number[] = cells): Item => {
    const tries = shuffled(random, among)
      .slice(0, TRIES)
      .map((cell) => grid.centreOf(cell));
    const worth = (at: Point): number =>
      Math.min(...taken.map((other) => distance(at, other))) + (plan.isInSight(start, at) ? 0 : HIDDEN);
    const at = cheapest(tries, (each) => -worth(each)) as Point;
    taken.push(at);
    return { kind, ...at, height };
  };
  const some = (kind: "piece" | "robot"): Item[] => {
    const { area, least, most } = COUNT[kind];
    const heights = shuffled(random, HEIGHTS);
    const length = clamp(Math.round((cells.length * STRIDE ** 2) / area), least, most);
    return Array.from({ length }, (_, index) => place(kind, heights[index % heights.length]));
  };
  if (play === "robots") return some("robot");
  // At the edge, out of the way.
  const chest = place(
    "chest",
    CHEST_HEIGHT,
    cells.filter((cell) => grid.links[cell] !== 255),
  );
  const key = place("key", HEIGHTS[1]);
  return [...some("piece"), key, chest];
}
