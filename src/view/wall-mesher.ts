import { PIT } from "../../ecs/content/tile-map.ts";
import { builtRows } from "../../ecs/space/rooms/terrain.ts";
import { colorOf } from "./colors.ts";
import { GLOWING } from "./lighting.ts";
import { type Finish, type Masonry, PAVING, STONE } from "./masonry.ts";
import { FOUNDATION } from "./places.ts";
import { type RoomShape, SIDES } from "./room-shape.ts";
import { addTrim } from "./wall-trim.ts";

const PANELLING: Finish = { surface: "planks", color: colorOf("#9c7850") };
const SOIL: Finish = { surface: "hedge", color: colorOf("#5c9a44") };

/** Builds a room's floors and walls, with only the faces that can be seen. */
export function buildTiles(masonry: Masonry): void {
  const { tiles, ends } = masonry.shape;
  const [firstRow, lastRow] = builtRows(tiles, ends);
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = 0; column < tiles.columns; column++) {
      const piece = masonry.shape.pieceAt(column, row);
      if (piece === "pit") addPit(masonry, column, row);
      else if (piece !== "nothing") addTile(masonry, column, row);
    }
  }
}

export function wallFinish({ chunk: { style } }: RoomShape): Finish {
  return { surface: style.wall, color: colorOf(style.wallColor) };
}

function addTile(masonry: Masonry, column: number, row: number): void {
  const { shape } = masonry;
  const { roof, pit } = shape.architecture;
  const [piece, top] = [shape.pieceAt(column, row), shape.topOf(column, row)];
  const isGround = piece === "floor" || piece === "bars";
  const isRooms = !isGround && row >= 0 && row < shape.tiles.rows && piece !== "gatehouse";
  const finish = piece === "screen" ? PANELLING : isRooms ? wallFinish(shape) : STONE;
  if (isGround) masonry.top(column, row, top, floorFinish(shape, column, row), 2);
  else if (piece !== "wall" || !roof) masonry.top(column, row, top, piece === "flowerbed" ? SOIL : finish);
  for (const side of SIDES) {
    const [besideColumn, besideRow] = [column + side[0], row + side[1]];
    const beside = shape.topOf(besideColumn, besideRow);
    if (beside !== PIT) masonry.side(column, row, side, beside, top, finish);
    else if (pit && shape.pieceAt(besideColumn, besideRow) === "pit")
      masonry.side(column, row, side, pit.isWater ? -2 : pit.level, top, finish);
    else {
      // Hedges and plaster stand on stone.
      masonry.side(column, row, side, FOUNDATION, 0, finish.surface === "rock" ? finish : STONE);
      masonry.side(column, row, side, 0, top, finish);
    }
  }
  addTrim(masonry, column, row, isRooms ? wallFinish(shape) : STONE);
}

function floorFinish({ chunk: { style, tiles } }: RoomShape, column: number, row: number): Finish {
  const isPaved = row < 0 || row >= tiles.rows || /[1-9EX]/.test(tiles.tileAt(column, row));
  return isPaved ? PAVING : { surface: style.floor, color: colorOf(style.floorColor) };
}

function addPit(masonry: Masonry, column: number, row: number): void {
  const { pit } = masonry.shape.architecture;
  if (pit?.isWater) masonry.top(column, row, pit.level, { surface: "grass", color: colorOf(pit.color) });
  else if (pit) masonry.litBy(GLOWING).add("box", [1, 0.1, 1], [column, pit.level, row], pit.color);
}
