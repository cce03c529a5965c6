import { difference } from "polyclip-ts";
import { randomBetween, randomIndex, shuffled } from "../../ecs/core/random.ts";
import { readBuilding } from "../../ecs/games/fire/buildings/read-building.ts";
import { Site } from "../../ecs/games/fire/synthesis/site.ts";
import { toWkt } from "./geometry.ts";

/** Rooms in a grid, turned and far from the origin, with walls of 10 cm, doors from 60 cm, and fires mostly in doorways. */
export function randomDrill(random) {
  const [columns, rows, side] = [
    2 + randomIndex(random, 3),
    2 + randomIndex(random, 2),
    randomBetween(random, 4, 7),
  ];
  const angle = randomBetween(random, 0, 2 * Math.PI);
  const turned = ([x, y]) => [
    5000 + x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ];
  const [walls, doors] = [[], []];
  const addWall = (to) => {
    const width = randomBetween(random, 0.6, 1.2);
    const from = randomBetween(random, 0.3, side - width - 0.3);
    const strip = (a, b) => [[to(a, -0.05), to(b, -0.05), to(b, 0.05), to(a, 0.05)]];
    walls.push(strip(-0.05, from), strip(from + width, side + 0.05));
    doors.push(to(from + width / 2, 0));
  };
  const middles = [];
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const [x, y] = [column * side, row * side];
      middles.push([x + side / 2, y + side / 2]);
      if (row > 0) addWall((along, off) => [x + along, y + off]);
      if (column > 0) addWall((along, off) => [x + off, y + along]);
      // A pillar at a slant, in one corner.
      if (random() < 0.5)
        walls.push([
          [
            [x + 1, y + 0.9],
            [x + 1.5, y + 1.1],
            [x + 1.2, y + 1.6],
          ],
        ]);
    }
  }
  const outline = [
    [0, 0],
    [columns * side, 0],
    [columns * side, rows * side],
    [0, rows * side],
  ];
  const [rings] = difference([outline], ...walls);
  const building = {
    walkable: toWkt(rings.map((ring) => ring.slice(1).map(turned))),
    exits: [
      [0, side / 2],
      [columns * side, (rows - 0.5) * side],
    ]
      .slice(0, 1 + randomIndex(random, 2))
      .map(turned),
    groups: shuffled(random, middles)
      .slice(0, 3)
      .map((at) => ({ at: turned(at), count: 1 + randomIndex(random, 15) })),
  };
  const site = new Site(
    readBuilding({ path: "a.json", text: JSON.stringify({ format: 1, id: "a", ...building }) }),
  );
  const { grid, frame } = site.building;
  const lit = [];
  for (const door of shuffled(random, doors).slice(0, 5)) {
    const near = frame.toPlan(turned(door.map((metres) => metres + randomBetween(random, -0.7, 0.7))));
    const fire = site.light(grid.cellAt(near), randomBetween(random, 0.45, 1.5), lit);
    if (fire) lit.push(fire);
  }
  const fires = lit.map(({ cell, radius }) => ({
    at: frame.toPlace(grid.centreOf(cell)),
    radius,
    smoke: 5 * random(),
  }));
  return { building, fires };
}
