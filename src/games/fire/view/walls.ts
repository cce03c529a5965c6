import { distance, type Point } from "../../../../ecs/core/math.ts";
import type { Building } from "../../../../ecs/games/fire/buildings/building.ts";
import type { Lettering } from "./lettering.ts";
import { isOutdoors, type NamedRoom, type Rectangle, SIDES, type Tiles } from "./tiles.ts";
import type { Workshop } from "./workshop.ts";

const FINISHES: Record<NamedRoom["kind"], { floor: string; dado: string }> = {
  classroom: { floor: "#b9a583", dado: "#7fa98f" },
  library: { floor: "#6d4a52", dado: "#7a5638" },
  court: { floor: "#c9924e", dado: "#3f5f9c" },
  theatre: { floor: "#4b2a35", dado: "#5e2230" },
  restroom: { floor: "#a9c2cc", dado: "#76b4cc" },
  lockers: { floor: "#8f999c", dado: "#c9a43f" },
  office: { floor: "#6f7f95", dado: "#a89a86" },
  corridor: { floor: "#a7aca6", dado: "#5f8db3" },
};

const PLASTER = "#ece6d6";
const CEILING = "#b9b8b2";
const WOOD = "#8a5a34";

/** Metres. */
const DADO = 1.1;
export const DOOR_HEIGHT = 2.2;
const WINDOW_PITCH = 3;

const finishOf = (room: NamedRoom | undefined): (typeof FINISHES)["corridor"] =>
  FINISHES[room?.kind ?? "corridor"];

function addFace(
  shop: Workshop,
  middle: Point,
  facing: Point,
  width: number,
  height: number,
  dado: string,
): void {
  shop.at(middle, facing, () => {
    shop.pane([width, DADO], [0, DADO / 2, 0], dado);
    shop.pane([width, height - DADO], [0, (height + DADO) / 2, 0], PLASTER);
  });
}

/** For a walkable area, which says nothing of its rooms. The walls hide what lies beyond it. */
export function addPlainShell(shop: Workshop, { grid, frame, file }: Building): void {
  const whole = { x: frame.far.x / 2, z: frame.far.z / 2, width: frame.far.x, depth: frame.far.z };
  shop.slab(whole, 0, FINISHES.corridor.floor);
  shop.slab(whole, file.height, CEILING);
  for (const { from, to } of grid.walls) {
    const width = distance(from, to);
    // Which side is the floor is not known, so each is lit as the one that faces the light.
    const side = Math.sign(2 * (to.z - from.z) - (to.x - from.x)) || 1;
    const facing = { x: (side * (to.z - from.z)) / width, z: (side * (from.x - to.x)) / width };
    const middle = { x: (from.x + to.x) / 2, z: (from.z + to.z) / 2 };
    if (width > 0) addFace(shop, middle, facing, width, file.height, FINISHES.corridor.dado);
  }
}

export function addMapShell(
  shop: Workshop,
  lettering: Lettering,
  { file, frame }: Building,
  tiles: Tiles,
): void {
  const isIndoors = (letter: string): boolean => letter !== "#" && !isOutdoors(letter);
  const { x, z } = frame.far;
  shop.slab({ x: x / 2, z: z / 2, width: x + 200, depth: z + 200 }, -0.05, "#6f9a55");
  for (const floor of tiles.cover((letter, at) =>
    isIndoors(letter) ? finishOf(tiles.roomAt(at)) : undefined,
  )) {
    shop.slab(floor, 0, floor.kind.floor);
    shop.slab(floor, file.height, CEILING);
  }
  for (const side of SIDES) addWallsFacing(shop, tiles, side, file.height);
  for (const door of tiles.cover((letter) => (letter === "D" || letter === "X" ? letter : undefined)))
    addDoor(shop, lettering, tiles, door, file.height);
}

/** Every face that looks this way, from a wall or from the outdoors onto a floor. */
function addWallsFacing(shop: Workshop, tiles: Tiles, side: Point, height: number): void {
  const { map } = tiles;
  const behind = (at: Point, steps: number): string =>
    map.letterAt({ x: at.x - steps * side.x * map.tile, z: at.z - steps * side.z * map.tile });
  const runs = tiles.cover((letter, at) => {
    const isOpen = letter === "X" && behind(at, 1) !== "#";
    const hasWall = letter !== "#" && !isOutdoors(letter) && /[# A]/.test(behind(at, 1)) && !isOpen;
    return hasWall ? `${tiles.roomAt(at)?.kind ?? "corridor"} ${isOutdoors(behind(at, 2))}` : undefined;
  });
  for (const run of runs) {
    const [kind, isOuter] = run.kind.split(" ") as [NamedRoom["kind"], string];
    const middle = { x: run.x - (side.x * run.width) / 2, z: run.z - (side.z * run.depth) / 2 };
    const width = side.x ? run.depth : run.width;
    addFace(shop, middle, side, width, height, FINISHES[kind].dado);
    if (isOuter === "true" && kind !== "theatre" && kind !== "restroom")
      shop.at(middle, side, () => addWindows(shop, width, height));
  }
}

function addWindows(shop: Workshop, width: number, height: number): void {
  const count = Math.floor(width / WINDOW_PITCH);
  const top = Math.min(2.8, height - 0.2);
  for (let index = 0; index < count; index++) {
    const x = (index - (count - 1) / 2) * WINDOW_PITCH;
    shop.pane([2.1, top - 1.15], [x, (top + 1.25) / 2, -0.015], "#ffffff");
    for (const half of [-0.5, 0.5])
      shop.glowing(() => shop.pane([0.92, top - 1.3], [x + half, (top + 1.25) / 2, -0.03], "#b5dcf5"));
  }
}

/** A frame, the wall above it, and a sign on each side. Its leaves are folded back into the reveal. */
function addDoor(
  shop: Workshop,
  lettering: Lettering,
  tiles: Tiles,
  door: Rectangle & { kind: string },
  height: number,
): void {
  const isWall = (side: Point): boolean => tiles.map.letterAt(tiles.beyond(door, side)) === "#";
  const through = isWall(SIDES[0]) || (!isWall(SIDES[1]) && door.width >= door.depth) ? SIDES[1] : SIDES[0];
  const [width, depth] = through.x ? [door.depth, door.width] : [door.width, door.depth];
  const top = Math.min(DOOR_HEIGHT, height - 0.1);
  const color = door.kind === "X" ? "#1f8a4c" : WOOD;
  shop.at(door, through, () => {
    shop.box([width, height - top, depth], [0, (height + top) / 2, 0], PLASTER);
    shop.box([width + 0.2, 0.1, depth + 0.08], [0, top, 0], color);
    for (const jamb of [-1, 1])
      shop.box([0.12, top, depth + 0.08], [jamb * (width / 2 + 0.04), top / 2, 0], color);
  });
  for (const sign of [-1, 1]) {
    const facing = { x: sign * through.x, z: sign * through.z };
    const here = tiles.roomAt(tiles.beyond(door, facing));
    const there = tiles.roomAt(tiles.beyond(door, { x: -facing.x, z: -facing.z }));
    const out = depth / 2 + 0.06;
    const at = {
      x: door.x + facing.x * out,
      y: Math.min(top + 0.27, height - 0.18),
      z: door.z + facing.z * out,
    };
    if (door.kind === "X") lettering.addSign("EXIT", "exit", at, facing, 0.42);
    else if (there) lettering.addSign(there.title, "plate", at, facing, 0.3);
    else if (here) lettering.addSign("EXIT", "exit", at, facing, 0.26);
  }
}
