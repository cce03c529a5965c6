import { Mesh, Raycaster, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { findChunk } from "../../ecs/content/load-content.ts";
import { PLACE_DEFAULTS, PLACES, style } from "../../ecs/content/look-schema.ts";
import { TileMap } from "../../ecs/content/tile-map.ts";
import { buildWorld } from "../../ecs/games/course/build-world.ts";
import { freeWorld } from "../../ecs/space/physics/physics.ts";
import { ambienceOf } from "../../src/audio/ambience.ts";
import {
  eyesAtEntrance,
  hiddenThings,
  taskThings,
  topOfThing,
} from "../../src/games/course/page/task-sight.ts";
import { daylightAt, finalHour, HOUR, hourIn } from "../../src/view/daylight.ts";
import { RoomShape } from "../../src/view/room-shape.ts";
import { buildScenery } from "../../src/view/scenery.ts";
import { toGeometry } from "../../src/view/vertex-buffer.ts";
import { CHUNK_IDS, content } from "../support/play.ts";

const MIDDLE = { first: false, last: false };
const ALONE = { first: true, last: true };

/** Its floors, walls and roof, without props. */
function meshOf({ chunk, ends }) {
  const dressing = { wallProps: [], skyline: [] };
  return new Mesh(toGeometry(buildScenery({ ...chunk, ends, hour: 0, dressing, still: [], glowing: [] })));
}

/** Metres to the first face that is drawn that way. */
function metresToFace(mesh, from, way) {
  const ray = new Raycaster(new Vector3().copy(from), new Vector3().copy(way).normalize());
  return ray.intersectObject(mesh)[0]?.distance ?? Number.POSITIVE_INFINITY;
}

describe("the task can be seen from the entrance", () => {
  test.each([...content.chunks.keys()])("of %s", (id) => {
    const world = buildWorld(content, [id], 1);
    const [room] = world.rooms;
    const shape = new RoomShape(findChunk(content, id), MIDDLE);
    const [mesh, eyes, pinned] = [meshOf(shape), eyesAtEntrance(shape), hiddenThings(world, room, shape)];
    const { Member } = world.components;
    // A post may cover a thing from one spot, so the eyes may lean a little.
    const isSeen = (thing) =>
      [0, -0.3, 0.3].some((lean) => {
        const from = { ...eyes, x: eyes.x + lean };
        const way = new Vector3().subVectors(topOfThing(world, thing, Member.get(thing).home), from);
        return metresToFace(mesh, from, way) > way.length() - 0.3;
      });
    const lost = taskThings(world, room).filter((thing) => !pinned.includes(thing) && !isSeen(thing));
    expect(lost.map((thing) => Member.get(thing).definition.at)).toEqual([]);
    if (id.startsWith("kitchen")) expect(pinned).toEqual([]);
    freeWorld(world);
  });
});

test.each(["maze", "distract-guard", "steal-scroll"])(
  "the walls in %s still hide what is behind them",
  (id) => {
    const shape = new RoomShape(findChunk(content, id), MIDDLE);
    for (const [row, line] of shape.chunk.map.entries())
      for (const [column, tile] of [...line].entries())
        if (tile === "#") expect(shape.topOf(column, row)).toBeGreaterThan(3);
  },
);

describe.each(PLACES)("%s", (place) => {
  const map = ["###XXX###", "#9.....9#", "#9.~~~.9#", "#.......#", "#..#.=..#", "#.......#", "###EEE###"];
  const chunk = { map, tiles: new TileMap(map), style: style.parse({ place }) };
  const isRoofed = place === "indoors" || place === "underground";

  test("has props that exist, sounds by day and by night, and a main room", () => {
    const { wallProps, skyline } = PLACE_DEFAULTS[place];
    expect([...wallProps, ...skyline].filter((id) => !content.prefabs.has(id))).toEqual([]);
    for (const hour of Object.values(HOUR)) expect(ambienceOf(place, hour)).not.toEqual([]);
    expect(CHUNK_IDS.some((id) => findChunk(content, id).style.place === place)).toBe(true);
  });

  test("leaves room for a throw from the highest floor, and is open to the sky or not", () => {
    const mesh = meshOf(new RoomShape(chunk, MIDDLE));
    for (const [x, z] of [
      [1.1, 1.1],
      [6.9, 2.1],
      [2.1, 3.1],
    ]) {
      const headroom = 3.1 + metresToFace(mesh, { x, y: 3.1, z }, { x: 0, y: 1, z: 0 });
      expect(headroom).toBeGreaterThan(6);
      expect(Number.isFinite(headroom)).toBe(isRoofed);
    }
  });

  test("starts and ends a run in the open", () => {
    const mesh = meshOf(new RoomShape(chunk, ALONE));
    for (const [z, out] of [
      [8, 1],
      [-2, -1],
    ]) {
      for (const way of [
        new Vector3(0, 0, out),
        new Vector3(1, 0, 0),
        new Vector3(-1, 0, 0),
        new Vector3(0, 1, 0),
      ])
        expect(metresToFace(mesh, { x: 4, y: 1.58, z }, way)).toBe(Number.POSITIVE_INFINITY);
    }
  });
});

test("a style's own fields come before its place's, and with no place it is the yard", () => {
  expect(style.parse({ place: "water", floor: "grass" })).toMatchObject({ floor: "grass", wall: "blocks" });
  expect(style.parse({})).toMatchObject({ place: "yard", wall: "bricks", wallProps: ["torch", "banner"] });
});

test.each([1, 2, 5, 6, 10, 100])("the hour moves on through %i rooms, to a low sun at the end", (rooms) => {
  const hours = [...Array.from({ length: rooms }, (_, index) => hourIn(index, rooms)), finalHour(rooms)];
  expect(hours[0]).toBe(HOUR.afternoon);
  for (let i = 1; i < hours.length; i++) expect(hours[i]).toBeGreaterThan(hours[i - 1]);
  const { sun } = daylightAt(finalHour(rooms));
  expect(sun.y).toBeGreaterThan(0);
  expect(sun.z).toBeLessThan(-0.7);
});
