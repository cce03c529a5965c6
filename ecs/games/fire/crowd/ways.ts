import { cheapest, distance, type Point } from "../../../core/math.ts";
import { DistanceField } from "../../../space/plans/distance-field.ts";
import type { FloorPlan } from "../../../space/plans/floor-plan.ts";
import { waypointOn } from "../../../space/plans/follow-field.ts";
import { type Building, sourcesAt } from "../buildings/building.ts";
import { avoidsFlames, type Flames } from "../flames/flames.ts";
import type { Crowd } from "./crowd.ts";

/** Metres round an exit's cell that are the exit. A map's exit is as wide as its tiles. */
const THRESHOLD = 0.3;

/** Metres along the floor beyond which a leader is lost, and more for each person who may be queueing between. */
const LOST = { metres: 20, perPerson: 0.4 };

/** Ticks for which the way to a leader serves. */
const FRESH = 20;

/** The ways to the exits and to each player, round the fires that still burn. */
export class Ways {
  /** By cell: the number of the fire that is in it, counted from 1, or 0. */
  readonly burning: Uint8Array;
  /** By cell, 1 or 0. */
  readonly isExit: Uint8Array;
  /** Rises when a fire goes out. */
  version = 0;
  /** Through the fewest fires, and then the shortest, as a drill's routes go. It lags a fire's end by up to half a second. */
  toExits: DistanceField;
  readonly #plan: FloorPlan;
  readonly #flames: readonly Flames[];
  readonly #exitCells: number[];
  #nextToExits: DistanceField;
  #isRerouting = false;
  readonly #toLeaders: { field: DistanceField; tick: number }[] = [];

  constructor(building: Building, plan: FloorPlan, flames: readonly Flames[]) {
    this.#plan = plan;
    this.#flames = flames;
    this.burning = new Uint8Array(plan.grid.open.length);
    this.isExit = new Uint8Array(plan.grid.open.length);
    this.#exitCells = exitCellsOf(building, plan);
    for (const cell of this.#exitCells) this.isExit[cell] = 1;
    this.toExits = new DistanceField(plan.grid);
    this.#nextToExits = new DistanceField(plan.grid);
    this.noteFireOut();
    while (this.#isRerouting) this.reroute();
  }

  noteFireOut(): void {
    this.version++;
    for (const [index, { fire, strength }] of this.#flames.entries())
      for (const cell of fire.burning) this.burning[cell] = strength > 0 ? index + 1 : 0;
    this.#nextToExits.begin(sourcesAt(this.#exitCells), { zones: this.burning });
    this.#isRerouting = true;
  }

  /** Call on every tick. */
  reroute(): void {
    if (!this.#isRerouting || !this.#nextToExits.carryOn()) return;
    [this.toExits, this.#nextToExits] = [this.#nextToExits, this.toExits];
    this.#isRerouting = false;
  }

  /** Through no fire, and only as far out as that player's people are. It marks those whom it does not reach as lost. */
  toLeader(seat: number, leader: Point, crowd: Crowd, tick: number): DistanceField {
    this.#toLeaders[seat] ??= { field: new DistanceField(this.#plan.grid), tick: Number.NEGATIVE_INFINITY };
    const way = this.#toLeaders[seat];
    if (tick - way.tick < FRESH) return way.field;
    const people = crowd.inside((index) =>
      crowd.heard[index] ? crowd.heardFrom[index] === seat : crowd.leader[index] === seat,
    );
    const targets = people.map((index) => this.cellOf(crowd.placeOf(index)));
    const limit = way.field.costOf(LOST.metres + LOST.perPerson * people.length);
    way.field.fill([[this.cellOf(leader), 0]], { zones: this.burning, limit, targets });
    way.tick = tick;
    for (const [place, index] of people.entries())
      crowd.lost[index] = Number(!way.field.reaches(targets[place]));
    return way.field;
  }

  forgetLeader(seat: number): void {
    if (this.#toLeaders[seat]) this.#toLeaders[seat].tick = Number.NEGATIVE_INFINITY;
  }

  /** Someone at the very edge of a fire can be in one of its cells, and is taken to be in the next. */
  cellOf(at: Point): number {
    const { grid } = this.#plan;
    const cell = this.#plan.cellUnder(at);
    if (!this.burning[cell]) return cell;
    const beside = [...grid.strides].flatMap((stride, direction) =>
      grid.links[cell] & (1 << direction) && !this.burning[cell + stride] ? cell + stride : [],
    );
    return cheapest(beside, (each) => distance(at, grid.centreOf(each))) ?? cell;
  }

  /** Where someone in this cell should head next. */
  waypoint(field: DistanceField, at: Point, cell: number): Point {
    return waypointOn(this.#plan, field, at, cell, (from, to, berth) =>
      avoidsFlames(this.#flames, from, to, berth),
    );
  }
}

function exitCellsOf({ exits, map, grid, cells, file }: Building, plan: FloorPlan): number[] {
  const round = exits.flatMap((exit) => {
    const centre = grid.centreOf(exit);
    const near = grid.cellsAround(centre, map ? 0 : THRESHOLD);
    return [exit, ...near.filter((cell) => grid.open[cell] && plan.isInSight(centre, grid.centreOf(cell)))];
  });
  const isDrawn = map !== undefined && String(map.find("X")) === String(file.exits);
  return [
    ...new Set([
      ...round,
      ...(isDrawn ? cells.filter((cell) => map.letterAt(grid.centreOf(cell)) === "X") : []),
    ]),
  ];
}
