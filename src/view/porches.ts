import { Color } from "three";
import { DOOR_HEIGHT, type Door, PORCH } from "../../ecs/content/tile-map.ts";
import { GLOWING, type Lamp } from "./lighting.ts";
import { IRON, type Masonry, PAVING, STONE, TIMBER } from "./masonry.ts";
import { OPEN_FRONT_HEIGHT, PASSAGE_HEIGHT, WALL_HEIGHT } from "./places.ts";
import type { RoomShape } from "./room-shape.ts";
import { wallFinish } from "./wall-mesher.ts";
import { addWallAbove } from "./wall-trim.ts";

const DRESSED_STONE = "#d8cab4";
const FLAME = "#ffd98a";
const FLAGS = ["#ffa63c", "#38c0d8"];

/** A lamp in the middle of the porch, and at the end of a run one on the landing. */
export function porchLamps({ tiles, ends }: RoomShape): Lamp[] {
  const lamp = (x: number, z: number): Lamp => ({ x, y: 2.4, z, color: new Color("#ffc070"), reach: 5 });
  return [lamp(tiles.entrance.column, tiles.rows + 1), ...(ends.last ? [lamp(tiles.exit.column, -2)] : [])];
}

/** Builds a room's two doorways, and what lies outside them. */
export function buildPorches(masonry: Masonry): void {
  const { tiles, ends, architecture } = masonry.shape;
  addDoorway(masonry, tiles.exit, 0);
  if (ends.first) {
    addTerrace(masonry, tiles.entrance.column, tiles.rows - 0.5, 1);
    if (architecture.roof) addLintel(masonry, tiles.entrance, tiles.rows - 1, OPEN_FRONT_HEIGHT);
  } else {
    addDoorway(masonry, tiles.entrance, tiles.rows - 1);
    addPassage(masonry);
  }
  if (ends.last) addTerrace(masonry, tiles.exit.column, -0.5, -1);
}

function addLintel(masonry: Masonry, { first, width }: Door, row: number, bottom: number): void {
  const finish = masonry.shape.architecture.roof ? wallFinish(masonry.shape) : STONE;
  for (let column = first; column < first + width; column++)
    addWallAbove(masonry, column, row, bottom, finish);
}

function addDoorway(masonry: Masonry, door: Door, row: number): void {
  const { first, width } = door;
  addLintel(masonry, door, row, DOOR_HEIGHT);
  const middle = first + (width - 1) / 2;
  // In two halves, since the light differs on the two sides of the wall.
  for (const face of [-1, 1]) {
    const builder = masonry.litAt(middle, 2, row + face);
    builder.add(
      "box",
      [width + 0.9, 0.4, 0.62],
      [middle, DOOR_HEIGHT + 0.18, row + 0.31 * face],
      DRESSED_STONE,
    );
    for (const side of [-1, 1]) {
      const at = [middle + side * (width / 2 + 0.19), DOOR_HEIGHT / 2, row + 0.3 * face] as const;
      builder.add("box", [0.4, DOOR_HEIGHT, 0.6], at, DRESSED_STONE);
    }
  }
}

/** Covered, so that one place and hour can give way to the next while little of either is in sight. */
function addPassage(masonry: Masonry): void {
  const { tiles, chunk } = masonry.shape;
  const [x, z] = [tiles.entrance.column, tiles.rows + 1];
  for (let row = z - 1; row <= z + 1; row++)
    for (let column = x - 1; column <= x + 1; column++)
      masonry.sheet(column, row, () => PASSAGE_HEIGHT, { ...PAVING, surface: "planks" }, "ceiling");
  masonry
    .litBy(masonry.lighting.inTheOpen)
    .add("triangle", [4.6, 3, PORCH - 0.02], [x, WALL_HEIGHT + 0.75, z], chunk.style.accent);
  masonry.litAt(x, 2, z).add("cone", [0.4, 0.2, 0.4], [x, PASSAGE_HEIGHT - 0.1, z], IRON);
  masonry.litBy(GLOWING).add("cylinder", [0.24, 0.26, 0.24], [x, PASSAGE_HEIGHT - 0.32, z], FLAME);
}

/** An open balcony, which reaches from the wall at `wall` in the direction `out` along z. */
function addTerrace(masonry: Masonry, x: number, wall: number, out: number): void {
  const end = wall + out * (PORCH + 0.15);
  const builder = masonry.litAt(x, 1.2, wall + out * 2);
  builder
    .add("box", [5.3, 0.7, 0.5], [x, -0.25, end + out * 0.1], DRESSED_STONE)
    .add("box", [4.6, 0.08, 0.22], [x, 0.92, end], DRESSED_STONE);
  for (let step = -4; step <= 4; step++)
    builder.add("taper", [0.13, 0.8, 0.13], [x + step * 0.46, 0.5, end], DRESSED_STONE);
  // A flag in each player's colour.
  FLAGS.forEach((color, seat) => {
    const side = seat === 0 ? -1 : 1;
    const post = x + side * 2.35;
    masonry
      .litAt(x, 1.2, wall + out * 2)
      .add("box", [0.4, 1.1, 0.4], [post, 0.55, end], DRESSED_STONE)
      .add("cylinder", [0.07, 3.6, 0.07], [post, 2.9, end], TIMBER)
      .add("cone", [0.34, 0.16, 0.34], [post, 2.6, end], IRON);
    masonry
      .litBy(GLOWING)
      .add("cylinder", [0.2, 0.26, 0.2], [post, 2.4, end], FLAME)
      .add("triangle", [0.8, 1.7, 0.03], [post + side * 0.44, 4.25, end], color, [0, 0, -90 * side]);
  });
}
