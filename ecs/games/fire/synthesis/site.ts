import { clamp, distance } from "../../../core/math.ts";
import { type Random, randomBetween, randomIndex } from "../../../core/random.ts";
import { DistanceField, type Source } from "../../../space/plans/distance-field.ts";
import { addCellsAlong, TurnSearch } from "../../../space/plans/fewest-turns.ts";
import type { Building } from "../buildings/building.ts";
import type { PlacedFire } from "../buildings/building-file.ts";
import { describePlace } from "../buildings/frame.ts";
import { FIRE_RADIUS } from "../buildings/limits.ts";
import { cellOf, sourcesAt } from "../buildings/places.ts";

/** Flames in a circle round the centre of a cell, so that a route is in them exactly when one of its cells is. */
export interface Fire {
  cell: number;
  /** Metres. */
  radius: number;
  /** The open cells within the circle. */
  burning: readonly number[];
}

/** Each group's way out, and the three figures that follow from those. */
export interface Survey {
  fires: readonly Fire[];
  /** By group: its cell, its corners and its exit. */
  routes: number[][];
  /** Of all the routes. */
  cells: number[];
  figures: { length: number; turns: number; fires: number };
}

/** Metres between flames and a group or a player's start, and between the flames of two fires. */
const SAFE_GAP = 1;
const FIRE_GAP = 0.5;

/** A building, with what it takes to try fires in it. */
export class Site {
  readonly building: Building;
  readonly field: DistanceField;
  readonly #turns: TurnSearch;
  readonly #zones: Uint8Array;

  constructor(building: Building) {
    this.building = building;
    this.field = new DistanceField(building.grid);
    this.#turns = new TurnSearch(this.field);
    this.#zones = new Uint8Array(building.grid.open.length);
  }

  /** Nothing, if it would come near a group, a start or one of the others, or would reach through a wall. */
  light(cell: number, wanted: number, others: readonly Fire[]): Fire | undefined {
    const { grid, groups, starts } = this.building;
    if (!grid.open[cell]) return undefined;
    // Off the tenths of a metre, so that no cell's centre is on the very edge.
    const radius = (Math.floor(10 * clamp(wanted, FIRE_RADIUS.least, FIRE_RADIUS.most)) + 0.5) / 10;
    const centre = grid.centreOf(cell);
    const gapTo = (other: number): number => distance(centre, grid.centreOf(other)) - radius;
    if ([...groups, ...starts].some((place) => gapTo(place) < SAFE_GAP)) return undefined;
    if (others.some((fire) => gapTo(fire.cell) - fire.radius < FIRE_GAP)) return undefined;
    const within = new Set(grid.cellsAround(centre, radius).filter((each) => grid.open[each]));
    const burning = [cell];
    within.delete(cell);
    for (const from of burning)
      for (const stride of grid.strides.subarray(0, 4))
        if (within.delete(from + stride)) burning.push(from + stride);
    return within.size === 0 ? { cell, radius, burning } : undefined;
  }

  /** Fires that someone has placed. `refuse` throws, about the one with this index. */
  lightAll(
    placed: readonly Omit<PlacedFire, "smoke">[],
    refuse: (index: number, message: string) => never,
  ): Fire[] {
    const fires: Fire[] = [];
    for (const [index, { at, radius }] of placed.entries()) {
      const cell = cellOf(this.building, at, (message) => refuse(index, message));
      if (!this.building.cells.includes(cell))
        refuse(index, `there is no way from ${describePlace(at)} to any exit`);
      fires.push(
        this.light(cell, radius, fires) ??
          refuse(
            index,
            `a fire at ${describePlace(at)} would come too near a group, a player's start or another fire, or reach through a wall`,
          ),
      );
    }
    return fires;
  }

  /** Like `light`, at a random place on the floor and with a radius of up to `largest`. */
  lightAnywhere(largest: number, others: readonly Fire[], random: Random): Fire | undefined {
    const { cells } = this.building;
    return this.light(
      cells[randomIndex(random, cells.length)],
      randomBetween(random, FIRE_RADIUS.least, largest),
      others,
    );
  }

  /** A route goes to any exit through the fewest fires, then the shortest way, then with the fewest turns. */
  survey(fires: readonly Fire[]): Survey {
    const { grid, exits, groups } = this.building;
    const zones = this.#zones.fill(0);
    for (const [index, { burning }] of fires.entries()) for (const cell of burning) zones[cell] = index + 1;
    this.field.fill(sourcesAt(exits), { zones, targets: groups });
    const routes = groups.map((group) => this.#turns.wayBack(group));
    const cells: number[] = [];
    for (const route of routes) addCellsAlong(grid, route, cells);
    const legs = routes.flatMap((route) =>
      route.slice(1).map((to, index) => distance(grid.centreOf(route[index]), grid.centreOf(to))),
    );
    const figures = {
      length: Math.round(1000 * legs.reduce((sum, leg) => sum + leg, 0)) / 1000,
      turns: routes.reduce((sum, route) => sum + Math.max(0, route.length - 2), 0),
      fires: new Set(cells.map((cell) => zones[cell]).filter(Boolean)).size,
    };
    return { fires, routes, cells, figures };
  }

  /** The share of the floor that smoke covers, if each fire's goes these metres along the floor plan. */
  smokeShare(fires: readonly Fire[], reaches: readonly number[]): number {
    return this.spreadSmoke(fires, reaches).length / this.building.cells.length;
  }

  /** The cells in smoke. The next use of this site overwrites them. */
  spreadSmoke(fires: readonly Fire[], reaches: readonly number[]): Int32Array {
    const costs = reaches.map((metres) => this.field.costOf(metres));
    const limit = Math.max(0, ...costs);
    const sources = fires.map(({ cell }, index): Source => [cell, limit - costs[index]]);
    const { order, count } = this.field.fill(sources, { limit });
    return order.subarray(0, count);
  }

  /** By fire, the metres that its smoke must go to cover about this share. All go equally far beyond their flames. */
  reachesFor(fires: readonly Fire[], share: number): number[] {
    const { field } = this;
    field.fill(fires.map((fire): Source => [fire.cell, field.costOf(FIRE_RADIUS.most - fire.radius)]));
    const last =
      field.order[Math.max(0, Math.min(field.count, Math.round(share * this.building.cells.length)) - 1)];
    const beyond = Math.max(0, field.metresTo(last) - FIRE_RADIUS.most);
    return fires.map(({ radius }) => Math.round(100 * (radius + beyond)) / 100);
  }
}
