import type { Point } from "../../../../ecs/core/math.ts";
import { createRandom, randomIndex } from "../../../../ecs/core/random.ts";
import { type NamedRoom, type Rectangle, SIDES, type Tiles } from "./tiles.ts";
import type { Workshop } from "./workshop.ts";

/** Vertices of a building beyond which furniture is plain boxes, so that the largest map keeps to a headset's budget. */
const DETAILED = 120_000;

const BOOKS = ["#a83a32", "#2f5f9c", "#d9b04a", "#3f7d52", "#e6dcc6", "#6b4487"];

/** Each is built about the origin, `width` metres along x, with its front towards -z. */
type Maker = (shop: Workshop, width: number, depth: number, isDetailed: boolean) => void;

function each(width: number, pitch: number, build: (x: number, span: number) => void): void {
  const count = Math.max(1, Math.round(width / pitch));
  for (let index = 0; index < count; index++) build(((index + 0.5) / count - 0.5) * width, width / count);
}

const table: Maker = (shop, width, depth, isDetailed) => {
  shop.box([width, 0.05, depth], [0, 0.73, 0], "#d8b57c");
  if (!isDetailed) return;
  for (const end of [-1, 1])
    shop.box([0.05, 0.71, depth - 0.08], [end * (width / 2 - 0.06), 0.355, 0], "#565c66");
  each(width, 0.9, (x) => shop.pane([0.4, 0.5], [x, 0.68, depth / 2 + 0.03], "#3d6fb0"));
};

const bookshelf: Maker = (shop, width, depth, isDetailed) => {
  const random = createRandom(Math.round(100 * width));
  shop.box([width, 2, depth], [0, 1, 0], "#5b3b24");
  for (let row = 0; row < (isDetailed ? 8 : 0); row++) {
    each(width - 0.1, 0.3, (x, span) => {
      const height = 0.26 + 0.12 * random();
      const at = [x, 0.1 + 0.47 * (row >> 1) + height / 2, (row & 1 ? 1 : -1) * (depth / 2 + 0.015)] as const;
      shop.pane([span - 0.03, height], at, BOOKS[randomIndex(random, BOOKS.length)]);
    });
  }
};

const chairs: Maker = (shop, width, depth, isDetailed) => {
  each(depth, 0.5, (z, pitch) => {
    shop.box([width, 0.42, pitch - 0.04], [0, 0.21, z], "#6e1f2a");
    if (isDetailed)
      each(width, 0.55, (x, span) =>
        shop.box([span - 0.08, 0.5, 0.08], [x, 0.67, z + pitch / 2 - 0.06], "#b2303f"),
      );
  });
};

const lockers: Maker = (shop, width, depth, isDetailed) => {
  shop.box([width, 1.9, depth], [0, 0.95, 0], "#24405e");
  for (const side of isDetailed ? [-1, 1] : []) {
    each(width, 0.5, (x, span) => {
      shop.pane([span - 0.05, 1.7], [x, 1, side * (depth / 2 + 0.012)], "#4c8bc9");
      shop.pane([span - 0.2, 0.1], [x, 1.62, side * (depth / 2 + 0.024)], "#24405e");
      shop.pane([0.04, 0.14], [x + span / 3, 1, side * (depth / 2 + 0.024)], "#e8e8e0");
    });
  }
};

const washroom: Maker = (shop, width, depth) => {
  if (depth < 1) {
    each(width, 0.8, (x, span) => shop.box([span - 0.1, 0.85, depth], [x, 0.425, 0], "#f4f6f6"));
    return;
  }
  shop.box([width, 0.04, depth], [0, 0.02, 0], "#dfe8ea");
  for (const end of [-1, 1]) shop.box([0.05, 1.8, depth], [end * (width / 2 - 0.03), 1, 0], "#4f9ab5");
  shop.box([0.55, 1.7, 0.04], [width / 2 - 0.33, 1, 0.02 - depth / 2], "#e0b64a");
  shop.add("taper", [0.45, 0.42, 0.6], [-0.15, 0.21, depth / 2 - 0.5], "#ffffff", [180, 0, 0]);
  shop.box([0.45, 0.5, 0.2], [-0.15, 0.65, depth / 2 - 0.12], "#ffffff");
};

const MAKERS: Record<string, Maker> = { T: table, B: bookshelf, C: chairs, L: lockers, W: washroom };

export function addFurniture(shop: Workshop, tiles: Tiles): void {
  const rooms = boundsOfRooms(tiles);
  for (const piece of tiles.cover((letter) => (letter in MAKERS ? letter : undefined))) {
    const room = tiles.roomAt(piece);
    const facing = frontOf(tiles, piece, room && rooms.get(room));
    const [width, depth] = facing.x ? [piece.depth, piece.width] : [piece.width, piece.depth];
    shop.at(piece, facing, () => MAKERS[piece.kind](shop, width, depth, shop.vertexCount < DETAILED));
  }
  for (const [room, bounds] of rooms) FITTINGS[room.kind]?.(shop, bounds, tiles);
}

/** Away from a wall that it stands against, or else across its length and towards the front of its room. */
function frontOf(tiles: Tiles, piece: Rectangle, room: RoomBounds | undefined): Point {
  const across = SIDES.filter((side) => (side.x ? piece.depth >= piece.width : piece.width >= piece.depth));
  const wall = across.find((side) => tiles.map.letterAt(tiles.beyond(piece, side)) === "#");
  return wall ? { x: -wall.x, z: -wall.z } : (across.find((side) => side === room?.front) ?? across[0]);
}

/** `front` is the side that its furniture leaves free, where a board or a stage goes. */
interface RoomBounds extends Rectangle {
  front: Point;
}

function boundsOfRooms(tiles: Tiles): Map<NamedRoom, RoomBounds> {
  const parts = tiles.cover((_, at) => tiles.roomAt(at));
  const seats = tiles.cover((letter, at) =>
    letter === "T" || letter === "C" ? tiles.roomAt(at) : undefined,
  );
  const boundsOf = (room: NamedRoom): RoomBounds => {
    const own = parts.filter(({ kind }) => kind === room);
    const [left, right] = [-1, 1].map(
      (way) => way * Math.max(...own.map(({ x, width }) => way * x + width / 2)),
    );
    const [top, bottom] = [-1, 1].map(
      (way) => way * Math.max(...own.map(({ z, depth }) => way * z + depth / 2)),
    );
    const z = (top + bottom) / 2;
    const lean = seats.reduce((sum, seat) => sum + (seat.kind === room ? seat.z - z : 0), 0);
    return {
      x: (left + right) / 2,
      z,
      width: right - left,
      depth: bottom - top,
      front: SIDES[lean < 0 ? 1 : 3],
    };
  };
  return new Map([...new Set(parts.map(({ kind }) => kind))].map((room) => [room, boundsOf(room)]));
}

/** Builds on the middle of one of a room's walls, if that much of it is whole. */
function onWall(
  shop: Workshop,
  tiles: Tiles,
  room: Rectangle,
  side: Point,
  width: number,
  build: () => void,
): void {
  const middle = tiles.beyond(room, side);
  for (let along = -width / 2; along <= width / 2; along += tiles.map.tile / 2)
    if (tiles.map.letterAt({ x: middle.x + along * side.z, z: middle.z + along * side.x }) !== "#") return;
  const face = { x: room.x + (side.x * room.width) / 2, z: room.z + (side.z * room.depth) / 2 };
  shop.at(face, { x: -side.x, z: -side.z }, build);
}

/** What makes a room of each kind look it. None of it is in anyone's way. */
const FITTINGS: Partial<Record<NamedRoom["kind"], (shop: Workshop, room: RoomBounds, tiles: Tiles) => void>> =
  {
    classroom(shop, room, tiles) {
      onWall(shop, tiles, room, room.front, 4, () => {
        shop.box([4, 1.3, 0.08], [0, 1.6, -0.02], "#8a5a34");
        shop.pane([3.86, 1.16], [0, 1.6, -0.075], "#27503f");
        for (const [row, width] of [2.2, 1.4, 2.6].entries())
          shop.pane([width, 0.035], [1.6 - width / 2, 1.92 - 0.25 * row, -0.09], "#e9efe6");
      });
    },
    theatre(shop, room, tiles) {
      const width = room.width - 2;
      onWall(shop, tiles, room, room.front, width, () => {
        each(width, 0.45, (x, span) => shop.add("taper", [span * 1.3, 3, 0.2], [x, 1.5, 0], "#b01f30"));
        shop.box([width, 0.4, 0.3], [0, 3, 0], "#d9a93c");
      });
      const stage = { ...room, z: room.z + room.front.z * (room.depth / 2 - 2), width, depth: 4 };
      shop.slab(stage, 0.012, "#a8763f");
    },
    court(shop, room, tiles) {
      const along = SIDES[room.width >= room.depth ? 0 : 1];
      const half = Math.max(room.width, room.depth) / 2 - 1;
      const side = Math.min(room.width, room.depth, 18) / 2 - 1;
      const at = (on: number, off: number): Point => ({
        x: room.x + along.x * on + along.z * off,
        z: room.z + along.z * on + along.x * off,
      });
      const line = (from: Point, to: Point): void => shop.stripe(from, to, 0.1, "#f1ead8");
      shop.ring(room, Math.min(1.8, side / 2), 0.1, "#f1ead8");
      line(at(0, -side), at(0, side));
      for (const end of [-1, 1]) {
        line(at(-half, end * side), at(half, end * side));
        line(at(end * half, -side), at(end * half, side));
        for (const edge of [-1, 1])
          line(at(end * half, (edge * side) / 4), at(end * 0.6 * half, (edge * side) / 4));
        shop.ring(at(end * 0.6 * half, 0), side / 4, 0.1, "#f1ead8");
        onWall(shop, tiles, room, { x: end * along.x, z: end * along.z }, 0, () => addHoop(shop));
      }
    },
  };

function addHoop(shop: Workshop): void {
  shop.box([0.1, 0.1, 1], [0, 3.1, -0.5], "#565c66");
  shop.box([1.8, 1.05, 0.05], [0, 3.15, -1], "#ffffff");
  shop.pane([0.6, 0.45], [0, 3, -1.04], "#d8452a");
  shop.add("taper", [0.46, 0.36, 0.46], [0, 2.68, -1.28], "#e8e8e0", [180, 0, 0]);
  shop.add("cylinder", [0.5, 0.03, 0.5], [0, 2.87, -1.28], "#f0702a");
}
