import type { BufferGeometry } from "three";
import { PIT, type TileMap, WALL } from "../../../ecs/content/tile-map.ts";
import { BEDROCK, builtRows, closingBlocks, type TrackEnds } from "../../../ecs/rooms/terrain.ts";
import { MeshBuilder } from "./mesh-builder.ts";

/** Metres. Walls block far higher than they are drawn. */
const WALL_HEIGHT = 4;

const FLOOR = ["#8d8778", "#847e70"];
const RAISED = ["#a89a80", "#9f9178"];
const WALLS = ["#6f7488", "#696e82"];

export function buildTerrain(tiles: TileMap, ends: TrackEnds): BufferGeometry {
  const builder = new MeshBuilder();
  const column = (x: number, z: number, top: number, colors: string[]): void => {
    builder.add("box", [1, top - BEDROCK, 1], [x, (top + BEDROCK) / 2, z], colors[(x + z) & 1]);
  };
  const [firstRow, lastRow] = builtRows(tiles, ends);
  for (let z = firstRow; z <= lastRow; z++) {
    for (let x = 0; x < tiles.columns; x++) {
      const tile = tiles.tileAt(x, z);
      const height = tiles.heightAt(x, z);
      if (tile === "#") column(x, z, WALL_HEIGHT, WALLS);
      else if (tile === "=") {
        column(x, z, 0.3, WALLS);
        for (const dx of [-0.3, 0.3]) {
          for (const dz of [-0.3, 0.3])
            builder.add("box", [0.06, 2.4, 0.06], [x + dx, 1.4, z + dz], "#30323c");
        }
      } else if (height !== PIT && height !== WALL) column(x, z, height, height > 0 ? RAISED : FLOOR);
    }
  }
  for (const { column: x, row, columns, bottom } of closingBlocks(tiles, ends)) {
    builder.add(
      "box",
      [columns, WALL_HEIGHT - bottom, 1],
      [x + (columns - 1) / 2, (WALL_HEIGHT + bottom) / 2, row],
      WALLS[0],
    );
  }
  return builder.build();
}
