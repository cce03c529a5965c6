import { Color } from "three";
import type { ChunkDefinition } from "../../ecs/content/chunk-schema.ts";
import { TileMap } from "../../ecs/content/tile-map.ts";
import type { RowEnds } from "../../ecs/space/rooms/terrain.ts";
import { addChandelier, chandeliersOf } from "./chandeliers.ts";
import { daylightAt } from "./daylight.ts";
import { type Dressing, dressRoom, type Prop } from "./dressing.ts";
import { buildHall } from "./hall.ts";
import { type Lamp, RoomLighting } from "./lighting.ts";
import { Masonry } from "./masonry.ts";
import { MeshBuilder } from "./mesh-builder.ts";
import { buildPorches, porchLamps } from "./porches.ts";
import { RoomShape } from "./room-shape.ts";
import { buildVault } from "./vault.ts";
import type { Vertices } from "./vertex-buffer.ts";
import { buildTiles } from "./wall-mesher.ts";

/** All that a room's scenery is made from, as plain data, so that a worker can be sent it. */
export interface SceneryPlan {
  map: ChunkDefinition["map"];
  style: ChunkDefinition["style"];
  ends: RowEnds;
  hour: number;
  dressing: Dressing;
  /** The room's own things that never move. */
  still: Prop[];
  /** Its things that move and give light, which is baked from where they start. */
  glowing: Prop[];
}

export interface Scenery extends Vertices {
  /** How many of its vertices come before the things that float, which are drawn only over water. */
  grounded: number;
}

/** Builds everything in a room that never moves, for one draw call. */
export function buildScenery({ map, style, ends, hour, dressing, still, glowing }: SceneryPlan): Scenery {
  const shape = new RoomShape(
    { map, style, tiles: new TileMap(map.map((line) => line.toUpperCase())) },
    ends,
  );
  const props = [...dressRoom(dressing, shape), ...still];
  const lighting = new RoomLighting(shape, daylightAt(hour));
  const masonry = new Masonry(new MeshBuilder(), lighting, shape);
  const chandeliers = chandeliersOf(shape);
  lighting.lamps.push(...[...props, ...glowing].flatMap(lampOf), ...chandeliers, ...porchLamps(shape));
  for (const { size, x, y, z } of props) {
    if (size[1] > 0.3 && size[2] > 0.55)
      lighting.shaders.push({ x, y, z, halfX: size[0] / 2, halfZ: size[2] / 2, height: size[1] });
  }
  buildTiles(masonry);
  buildPorches(masonry);
  if (shape.architecture.roof === "timber") buildHall(masonry);
  if (shape.architecture.roof === "vault") buildVault(masonry);
  for (const chandelier of chandeliers) addChandelier(masonry, chandelier);
  for (const prop of props) if (!prop.floats) addProp(masonry, prop);
  const grounded = masonry.builder.vertexCount;
  for (const prop of props) if (prop.floats) addProp(masonry, prop);
  return { ...masonry.builder.vertices, grounded };
}

function lampOf({ look: { light }, size, x, y, z }: Prop): Lamp[] {
  if (!light) return [];
  return [{ x, y: y + Math.max(0.8, size[1] * 0.9), z, color: new Color(light.color), reach: light.reach }];
}

function addProp(masonry: Masonry, { look, size, tint, x, y, z, yaw }: Prop): void {
  const light = masonry.lighting.at(x, y + size[1] * 0.7, z);
  const builder = masonry.litBy({ ...light, sun: Math.max(0.25, light.sun) });
  builder.frame.makeRotationY(yaw).setPosition(x, y, z);
  builder.addLook({ ...look, parts: look.parts.map(({ limb: _, ...part }) => part) }, size, tint);
}
