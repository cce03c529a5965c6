import { distanceToBox } from "../../ecs/core/math.ts";
import { createRandom, randomBetween } from "../../ecs/core/random.ts";
import { colorOf } from "./colors.ts";
import type { Finish, Masonry } from "./masonry.ts";
import { type RoomShape, SIDES } from "./room-shape.ts";
import { wallFinish } from "./wall-mesher.ts";

const HILLSIDE: Finish = { surface: "rock", color: colorOf("#8c8c84") };
const TURF: Finish = { surface: "grass", color: colorOf("#6f9a4a") };

/** Metres by which the ceiling rises from the walls, and how far from them it has done so. */
const ARCH = { rise: 1.7, span: 3 } as const;
const TILE = { halfX: 0.5, halfZ: 0.5, height: 0 };

/** Builds the ceiling of a cave or a cellar, and the hill over it that other rooms see. */
export function buildVault(masonry: Masonry): void {
  const { shape } = masonry;
  const { columns, rows } = shape.tiles;
  const { wallHeight } = shape.architecture;
  const finish = wallFinish(shape);
  const isCave = finish.surface === "rock";
  const ceilingAt = (x: number, z: number): number => {
    const share = distanceToWall(shape, x, z) / ARCH.span;
    return wallHeight + Math.sqrt(share * (2 - share)) * (ARCH.rise + (isCave ? 0.5 * bumps(x, z) : 0));
  };
  const hillAt = (x: number, z: number): number => {
    const inland = Math.min(x + 0.5, z + 0.5, columns - 0.5 - x, rows - 0.5 - z);
    return wallHeight + Math.sqrt(inland) * (2.2 + 0.3 * bumps(x / 2, z / 2));
  };
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const isEdge = Math.min(column, row, columns - 1 - column, rows - 1 - row) === 0;
      masonry.sheet(column, row, hillAt, isEdge ? HILLSIDE : TURF, "roof");
      const isWall = shape.pieceAt(column, row) === "wall";
      if (!isWall && !isEdge) masonry.sheet(column, row, ceilingAt, finish, "ceiling");
      if (isCave && isWall) addBoulders(masonry, column, row);
      else if (isCave && !isEdge) addStalactite(masonry, column, row, ceilingAt(column, row));
    }
  }
}

/** From -1 to 1. */
function bumps(x: number, z: number): number {
  return Math.sin(1.7 * x + 2 * Math.sin(1.1 * z)) * Math.cos(2.3 * z + x);
}

/** Metres, up to the arch's span. A doorway counts as wall, since there is wall above it. */
function distanceToWall(shape: RoomShape, x: number, z: number): number {
  let nearest = Math.min(ARCH.span, z - 0.5, shape.tiles.rows - 1.5 - z);
  for (let row = Math.ceil(z - ARCH.span); row <= z + ARCH.span; row++) {
    for (let column = Math.ceil(x - ARCH.span); column <= x + ARCH.span; column++) {
      if (shape.pieceAt(column, row) === "wall")
        nearest = Math.min(nearest, distanceToBox(x, z, { x: column, z: row }, TILE));
    }
  }
  return nearest;
}

/** Sunk into the wall, and standing well out of it only above the height of heads. */
function addBoulders(masonry: Masonry, column: number, row: number): void {
  const { shape } = masonry;
  const random = createRandom(column, row);
  const color = wallFinish(shape).color.clone().multiplyScalar(0.62);
  for (const [x, z] of SIDES) {
    const floor = shape.topOf(column + x, row + z);
    if (row + z < 1 || row + z > shape.tiles.rows - 2 || floor < 0 || floor > 3) continue;
    const add = (y: number, out: number, width: number, height: number): void => {
      const size = [x ? 2 * out : width, height, z ? 2 * out : width] as const;
      masonry
        .litAt(column + x, y, row + z)
        .add("rock", size, [column + x / 2, y, row + z / 2], color, [
          40 * x * random(),
          0,
          40 * z * random(),
        ]);
    };
    const isCorner = [-1, 1].some((way) => shape.pieceAt(column + way * z, row + way * x) !== "wall");
    if (random() < 0.7)
      add(randomBetween(random, 5, 6), floor > 1 ? 0.2 : 0.7, 2, randomBetween(random, 1.6, 3));
    if (random() < 0.45 && !isCorner) add(floor + 0.1, 0.2, 1.3, randomBetween(random, 0.8, 2.2));
  }
}

function addStalactite(masonry: Masonry, column: number, row: number, ceiling: number): void {
  const random = createRandom(column, row);
  if (random() > 0.14) return;
  const length = ceiling + 0.3 - masonry.shape.architecture.wallHeight + 0.3 * random();
  const color = wallFinish(masonry.shape).color.clone().multiplyScalar(0.75);
  masonry
    .litAt(column, ceiling - length, row)
    .add("cone", [0.7, length, 0.7], [column, ceiling + 0.3 - length / 2, row], color, [180, 0, 0]);
}
