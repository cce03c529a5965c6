import type { ChunkDefinition } from "../../ecs/content/chunk-schema.ts";
import type { Content } from "../../ecs/content/content.ts";
import { DEFAULT_ACCENT, type Look, look as lookSchema } from "../../ecs/content/look-schema.ts";
import { scopeOf } from "../../ecs/content/scope.ts";
import { type Pose, yawOf } from "../../ecs/core/math.ts";
import { TIMBER } from "./masonry.ts";
import type { Triple } from "./mesh-builder.ts";
import { FOUNDATION, SEA_LEVEL } from "./places.ts";
import { type RoomShape, SIDES } from "./room-shape.ts";

/** Something that never moves, placed in the map's coordinates. */
export interface Prop extends Pose {
  look: Look;
  size: Triple;
  tint?: string;
  /** It rests on the sea, and would hang in the air if seen from a place that has none. */
  floats?: boolean;
}

/** Tiles between things on a wall and along a low edge, and the most of them in a room. */
const WALL_SPACING = 3;
const EDGE_SPACING = 5;
const MAX_WALL_PROPS = 32;

/** Where there is no wall to hang a thing on, it hangs on one of these. */
const MAST = { look: lookSchema.parse({ color: TIMBER }), size: [0.14, 3.45, 0.14] } as const;

/** A pillar of rock with turf on top, for a thing in the skyline to stand on. */
const CRAG = lookSchema.parse({
  color: "#8c8c84",
  parts: [
    { shape: "taper", size: [1.4, 0.99, 1.4], at: [0, 0.495, 0] },
    { shape: "rock", size: [1.4, 0.16, 1.4], at: [0, 0.89, 0] },
    { shape: "taper", size: [1.12, 0.02, 1.12], at: [0, 0.99, 0], color: "#6f9a4a" },
  ],
});

/** The prefabs that a room's style names, in its order. */
export type Dressing = Record<"wallProps" | "skyline", { look?: Look; size?: Triple }[]>;

export function dressingOf(content: Content, chunk: ChunkDefinition): Dressing {
  const { prefabs } = scopeOf(content, chunk);
  const find = (ids: readonly string[]): Dressing["skyline"] =>
    ids.map((id) => prefabs.get(id)?.appearance ?? {});
  return { wallProps: find(chunk.style.wallProps), skyline: find(chunk.style.skyline) };
}

/** What a room's style hangs on its walls and stands outside them. Any map gets some, with no work. */
export function dressRoom({ wallProps, skyline }: Dressing, shape: RoomShape): Prop[] {
  const { chunk, architecture } = shape;
  const { accent } = chunk.style;
  const place = (kinds: Dressing["skyline"], poses: readonly Pose[]): Prop[] =>
    poses.flatMap((pose, index) => {
      const { look, size = [1, 1, 1] } = kinds[index % kinds.length] ?? {};
      // A prefab that is in the default accent takes the room's.
      return look ? { ...pose, look, size, tint: look.color === DEFAULT_ACCENT ? accent : undefined } : [];
    });
  const hung = place(wallProps, wallSpots(shape)).flatMap((prop) => {
    const behind = moved(prop, -MAST.size[2] / 2);
    const isOnWall = shape.pieceAt(Math.round(behind.x), Math.round(behind.z)) === "wall";
    return [moved(prop, prop.size[2] / 2), ...(isOnWall ? [] : [{ ...behind, ...MAST, tint: undefined }])];
  });
  const outside = place(skyline, skylineSpots(shape)).flatMap((prop): Prop[] => {
    if (architecture.landscape === "sea") return [{ ...prop, y: SEA_LEVEL.sea, floats: true }];
    const size = [prop.size[0], prop.y - FOUNDATION, prop.size[2]] as const;
    return [prop, { ...prop, look: CRAG, size, y: FOUNDATION, tint: undefined }];
  });
  return [...hung, ...outside];
}

function moved(prop: Prop, forwards: number): Prop {
  return { ...prop, x: prop.x - Math.sin(prop.yaw) * forwards, z: prop.z - Math.cos(prop.yaw) * forwards };
}

function wallSpots(shape: RoomShape): Pose[] {
  const { tiles, architecture } = shape;
  const spots = SIDES.flatMap(([outX, outZ]) => {
    const found: Pose[] = [];
    for (let row = 0; row < tiles.rows; row++) {
      for (let column = 0; column < tiles.columns; column++) {
        const piece = shape.pieceAt(column, row);
        if (piece !== "wall" && piece !== architecture.edge) continue;
        const along = outX === 0 ? column - tiles.exit.column : row;
        const isBare = (step: number): boolean =>
          shape.pieceAt(column + step * outZ, row + step * outX) === piece &&
          tiles.tileAt(column + step * outZ + outX, row + step * outX + outZ) === ".";
        const inside = row + outZ > 0 && row + outZ < tiles.rows - 1;
        const isDue = piece === "wall" ? along % WALL_SPACING === 0 : along % EDGE_SPACING === 0;
        if (!isDue || !inside || !isBare(0) || !(isBare(1) || isBare(-1))) continue;
        found.push({ x: column + outX / 2, y: 0, z: row + outZ / 2, yaw: yawOf(outX, outZ) });
      }
    }
    return found;
  });
  const stride = Math.ceil(spots.length / MAX_WALL_PROPS);
  return spots.filter((_, index) => index % stride === 0);
}

/** Close behind high walls, so as to show over them, and further off where the view is open. */
function skylineSpots({ tiles, architecture }: RoomShape): Pose[] {
  return [0.08, 0.5, 0.9].flatMap((share, index) =>
    [-1, 1].map((side) => {
      const isEven = (index + (side + 1) / 2) % 2 === 0;
      const out = architecture.edge ? (isEven ? 9 : 18) : architecture.roof ? 4 : 2.6;
      const x = side < 0 ? -out : tiles.columns - 1 + out;
      const y = architecture.edge ? (isEven ? -9 : -6) : -0.5 - (index % 2) * 1.5;
      return { x, y, z: tiles.rows * share, yaw: side * (0.5 + 0.35 * index) };
    }),
  );
}
