import type { Point } from "../../../../ecs/core/math.ts";
import type { Building } from "../../../../ecs/games/fire/buildings/building.ts";
import type { BuildingFile } from "../../../../ecs/games/fire/buildings/building-file.ts";
import type { BuildingMap } from "../../../../ecs/games/fire/buildings/map-floor.ts";

export type NamedRoom = BuildingFile["rooms"][number];

/** On the plan, in metres. */
export interface Rectangle extends Point {
  width: number;
  depth: number;
}

export const SIDES: readonly Point[] = [
  { x: 1, z: 0 },
  { x: 0, z: 1 },
  { x: -1, z: 0 },
  { x: 0, z: -1 },
];

export const isOutdoors = (letter: string): boolean => letter === " " || letter === "A";

/** A map's tiles, and the named room that each is in. */
export class Tiles {
  readonly map: BuildingMap;
  readonly #rooms = new Map<number, NamedRoom>();

  constructor({ file, frame }: Building, map: BuildingMap) {
    this.map = map;
    for (const room of file.rooms) this.#fill(room, frame.toPlan(room.at));
  }

  roomAt(at: Point): NamedRoom | undefined {
    return this.#rooms.get(this.#key(at));
  }

  /** The middle of the tile beyond one side of a rectangle. */
  beyond({ x, z, width, depth }: Rectangle, side: Point): Point {
    const { tile } = this.map;
    return { x: x + (side.x * (width + tile)) / 2, z: z + (side.z * (depth + tile)) / 2 };
  }

  /** Covers the tiles that get a kind with few rectangles, each of one kind. A rectangle is given by its middle. */
  cover<Kind>(kindOf: (letter: string, at: Point) => Kind | undefined): (Rectangle & { kind: Kind })[] {
    const { lines, columns, tile } = this.map;
    const kinds = lines.map((line, row) =>
      Array.from({ length: columns }, (_, column) =>
        kindOf(line[column] ?? " ", { x: (column + 0.5) * tile, z: (row + 0.5) * tile }),
      ),
    );
    return kinds.flatMap((line, row) =>
      line.flatMap((_, column) => {
        const kind = line[column];
        if (kind === undefined) return [];
        let [right, bottom] = [column + 1, row + 1];
        while (line[right] === kind) right++;
        while (kinds[bottom]?.slice(column, right).every((each) => each === kind)) bottom++;
        for (const covered of kinds.slice(row, bottom)) covered.fill(undefined, column, right);
        const [x, z] = [((column + right) / 2) * tile, ((row + bottom) / 2) * tile];
        return { kind, x, z, width: (right - column) * tile, depth: (bottom - row) * tile };
      }),
    );
  }

  #key({ x, z }: Point): number {
    return Math.floor(x / this.map.tile) + Math.floor(z / this.map.tile) * (this.map.columns + 2);
  }

  /** As far as its walls and doors. */
  #fill(room: NamedRoom, start: Point): void {
    const { tile } = this.map;
    const reached = [
      { x: (Math.floor(start.x / tile) + 0.5) * tile, z: (Math.floor(start.z / tile) + 0.5) * tile },
    ];
    for (const at of reached) {
      if (/[#DX A]/.test(this.map.letterAt(at)) || this.#rooms.has(this.#key(at))) continue;
      this.#rooms.set(this.#key(at), room);
      for (const side of SIDES) reached.push({ x: at.x + side.x * tile, z: at.z + side.z * tile });
    }
  }
}
