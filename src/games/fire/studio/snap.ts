import { cheapest, clamp, distance, type Point } from "../../../../ecs/core/math.ts";
import type { Place } from "../../../../ecs/games/fire/buildings/wkt.ts";
import type { Wall } from "../../../../ecs/space/plans/walls.ts";
import { unitOf } from "../plan-layers.tsx";
import type { Outlined } from "../plan-paths.ts";
import type { Kind } from "./design.ts";
import type { Layout } from "./layout.ts";
import { PIN_RADIUS } from "./marks.ts";

/** Hundredths of the plan, and the least in metres, by which a pointer may miss. */
const SLACK = { units: 2, metres: 0.8 };

/** Cells that are tried for a mark that is added without a pointer. */
const TRIES = 400;

/** Where a mark that is dropped at a point goes: on the nearest floor, or for an exit in WKT the nearest wall. */
export function snap(plan: Outlined, kind: Kind, point: Point): Place | undefined {
  const { grid } = plan;
  const slack = Math.max(SLACK.metres, SLACK.units * unitOf(plan));
  const nearest = (points: Point[]): Point | undefined =>
    cheapest(
      points.filter((each) => distance(each, point) <= slack),
      (each) => distance(each, point),
    );
  const onWall =
    kind === "exits" && !plan.map ? nearest(grid.walls.map((wall) => footOn(wall, point))) : undefined;
  const open = grid.cellsAround(point, slack).filter((cell) => grid.open[cell]);
  const found = onWall ?? nearest(open.map((cell) => grid.centreOf(cell)));
  return found && toCentimetres(plan.frame.toPlace(found));
}

/** A place far from the other marks, and with room for a fire if it is for one. */
export function freePlace({ plan, site, marks }: Layout, kind: Kind): Place | undefined {
  const { grid, frame } = plan;
  const { cells } = site?.building ?? plan;
  const taken = Object.values(marks).flatMap((each) => each.map(({ at }) => frame.toPlan(at)));
  const stride = Math.ceil(cells.length / TRIES);
  const tried = cells.filter(
    (cell, index) => index % stride === 0 && (kind !== "pins" || !site || site.light(cell, PIN_RADIUS, [])),
  );
  const cell = cheapest(
    tried,
    (each) => -Math.min(Number.MAX_VALUE, ...taken.map((other) => distance(other, grid.centreOf(each)))),
  );
  return cell === undefined ? undefined : snap(plan, kind, grid.centreOf(cell));
}

export function toCentimetres([x, y]: Place): Place {
  return [Math.round(100 * x) / 100 || 0, Math.round(100 * y) / 100 || 0];
}

function footOn({ from, to }: Wall, { x, z }: Point): Point {
  const [across, down] = [to.x - from.x, to.z - from.z];
  const share = clamp(((x - from.x) * across + (z - from.z) * down) / (across ** 2 + down ** 2 || 1), 0, 1);
  return { x: from.x + share * across, z: from.z + share * down };
}
