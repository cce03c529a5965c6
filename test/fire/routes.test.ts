import { expect, test } from "vitest";
import { createRandom, randomIndex } from "../../ecs/core/random.ts";
import { readBuilding } from "../../ecs/games/fire/buildings/read-building.ts";
import { Site } from "../../ecs/games/fire/synthesis/site.ts";
import { DistanceField } from "../../ecs/space/plans/distance-field.ts";

const siteOf = (map) =>
  new Site(readBuilding({ path: "a.json", text: JSON.stringify({ format: 1, id: "a", tile: 0.5, map }) }));
const cellAt = ({ building: { grid } }, column, row) =>
  grid.cellAt({ x: column / 2 + 0.25, z: row / 2 + 0.25 });

/** The least [fires entered, length, turns] from a cell to an exit, by relaxing every cell and heading until nothing changes. */
function bestByBruteForce({ building: { grid, exits, groups } }, fires) {
  const zoneOf = (cell) => fires.findIndex(({ burning }) => burning.includes(cell));
  const steps = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((z) => (x || z ? [[x, z * grid.columns]] : [])));
  const best = new Map([[`${groups[0]},-1`, 0]]);
  for (const open = [[groups[0], -1]]; open.length > 0; ) {
    const [cell, heading] = open.shift();
    for (const [index, [x, z]] of steps.entries()) {
      const next = cell + x + z;
      const isFree = (side) => grid.open[side] && [-1, zoneOf(cell), zoneOf(next)].includes(zoneOf(side));
      if (![next, cell + x, cell + z].every(isFree)) continue;
      const enters = zoneOf(next) >= 0 && zoneOf(next) !== zoneOf(cell);
      const cost =
        best.get(`${cell},${heading}`) +
        1e8 * enters +
        1e3 * (x && z ? 17 : 12) +
        (heading >= 0 && heading !== index);
      if (cost >= best.get(`${next},${index}`)) continue;
      best.set(`${next},${index}`, cost);
      open.push([next, index]);
    }
  }
  const least = Math.min(
    ...exits.flatMap((exit) => steps.map((_, index) => best.get(`${exit},${index}`) ?? Infinity)),
  );
  return [Math.floor(least / 1e8), Math.floor((least % 1e8) / 1e3) / 24, least % 1e3];
}

test("a route has the fewest fires, then the least length, then the fewest turns", () => {
  const random = createRandom(1);
  const entered = [];
  while (entered.length < 60) {
    const rows = Array.from({ length: 7 }, () =>
      Array.from({ length: 26 }, () => (random() < 0.15 ? "#" : ".")),
    );
    [rows[0][0], rows[6][3], rows[3][25]] = ["X", "X", "G"];
    let site;
    try {
      site = siteOf(rows.map((row) => row.join("")));
    } catch (error) {
      expect(error.message).toContain("no way");
      continue;
    }
    const fires = [];
    const { cells } = site.building;
    for (let tries = 0; tries < 30; tries++)
      fires.push(
        ...[site.light(cells[randomIndex(random, cells.length)], 0.8 + random(), fires) ?? []].flat(),
      );
    const [count, length, turns] = bestByBruteForce(site, fires);
    const { figures } = site.survey(fires);
    // The search takes a diagonal for 17/12.
    expect(figures).toEqual({ fires: count, length: expect.closeTo(length, 1), turns });
    entered.push(count);
  }
  expect(new Set(entered).size).toBeGreaterThan(2);
});

const TWO_CORRIDORS = ["X.................#", "###############...#", "G.................#"];

test("smoke goes round a wall, and neither it nor flames go through", () => {
  const site = siteOf(TWO_CORRIDORS);
  const fire = site.light(cellAt(site, 8, 0), 0.5, []);
  const isInSmoke = (reach) => site.spreadSmoke([fire], [reach]).includes(cellAt(site, 8, 2));
  expect([isInSmoke(7.9), isInSmoke(8.1)]).toEqual([false, true]);
  expect(site.light(fire.cell, 1.1, [])).toBeUndefined();
  expect(site.smokeShare([fire], site.reachesFor([fire], 0.6))).toBeCloseTo(0.6, 1);
});

test("no fire is lit by a group, a start or another fire", () => {
  const site = siteOf(TWO_CORRIDORS);
  const fire = site.light(cellAt(site, 8, 0), 0.5, []);
  const lit = [
    [2, 0],
    [2, 2],
    [10, 0],
    [12, 0],
  ].map((at) => site.light(cellAt(site, ...at), 0.5, [fire]) !== undefined);
  expect(lit).toEqual([false, false, false, true]);
});

test("a field that is filled in parts, or begun again halfway, is the one that is filled at once", () => {
  const random = createRandom(2);
  const rows = Array.from({ length: 100 }, () =>
    Array.from({ length: 120 }, () => (random() < 0.1 ? "#" : ".")),
  );
  rows[0].splice(0, 4, ..."X..G");
  const { grid, exits, cells } = siteOf(rows.map((row) => row.join(""))).building;
  const zones = Uint8Array.from(
    grid.open,
    (_, cell) => (cell % grid.columns) % 40 === 30 && 1 + ((cell % grid.columns) >> 5),
  );
  const whole = new DistanceField(grid).fill([[exits[0], 0]], { zones });
  const parts = new DistanceField(grid);
  parts.begin([[cells.at(-1), 0]], { targets: [cells[200]] });
  expect(parts.carryOn()).toBe(false);
  parts.begin([[exits[0], 0]], { zones });
  let calls = 1;
  while (!parts.carryOn()) calls++;
  expect(calls).toBe(4);
  expect(whole.entriesTo(cells.at(-1))).toBe(3);
  expect(Buffer.from(parts.costs.buffer).equals(Buffer.from(whole.costs.buffer))).toBe(true);
});
