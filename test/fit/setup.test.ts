import { expect, test } from "vitest";
import { toSpace } from "../../ecs/games/fit/spaces/alignment.ts";
import { openSpace } from "../../ecs/games/fit/spaces/space.ts";
import { RoomSetup } from "../../src/games/fit/room/room-setup.ts";
import { moved, rectangle } from "./rooms.ts";

const ROOM = {
  format: 1,
  floor: [rectangle(0, 0, 4, 3)],
  obstacles: [{ outline: rectangle(0, 0, 1, 1), height: 1 }],
};
const MIDDLE = { x: 2, z: 1.5 };

function enter(sensed, carried, setup = new RoomSetup((file) => openSpace(file))) {
  const { scan, boundary } = sensed;
  setup.begin(
    { hasScan: Boolean(scan), readScan: () => scan, readBoundary: () => boundary, findLandmark() {} },
    carried,
  );
  setup.update(9);
  return setup;
}

function confirms(setup, head = MIDDLE) {
  setup.confirm(head);
  return setup.step.name === "ready";
}

test("a link's room cannot be confirmed until it is lined up, nor after a recentre or in a new session", () => {
  const boundary = { format: 1, floor: [rectangle(-2, -2, 5, 5)], obstacles: [] };
  const setup = enter({ boundary }, ROOM);
  const lineUp = () => {
    setup.go({ name: "aligning", side: 0 });
    for (const x of [0, 4]) setup.mark({ x, y: 1, z: 0 });
  };
  for (const unsettle of [
    () => {},
    () => setup.doubt("recentred"),
    () => enter({ boundary }, undefined, setup),
  ]) {
    unsettle();
    expect([setup.room.file, confirms(setup)]).toEqual([ROOM, false]);
    lineUp();
    expect([confirms(setup, { x: 0.5, z: 0.5 }), confirms(setup, { x: 5, z: 1 }), confirms(setup)]).toEqual([
      false,
      false,
      true,
    ]);
  }
});

test("a scan of the same room puts it in place with its corrections, and any other scan takes its place", () => {
  const corrected = {
    ...ROOM,
    obstacles: [...ROOM.obstacles, { outline: rectangle(3, 2, 1, 1), height: 1 }],
  };
  const scan = moved(ROOM, 2, [5, -1]);
  const setup = enter({ scan }, corrected);
  const [x, z] = scan.floor[0][2];
  expect(setup.room.file).toBe(corrected);
  expect(toSpace(setup.placement, { x: 4, z: 3 })).toEqual({ x: expect.closeTo(x), z: expect.closeTo(z) });

  // Its walls fit the other way round too.
  const turned = { ...ROOM, obstacles: [{ outline: rectangle(3, 0, 1, 1), height: 1 }] };
  expect(enter({ scan: turned }, ROOM).room.file).toBe(turned);
});

test("furniture that is marked on the floor is taken to be tall", () => {
  const setup = enter({ scan: ROOM });
  setup.draw(ROOM);
  for (const at of [2, 3]) setup.mark({ x: at, y: 0.03, z: at });
  expect(setup.shown.obstacles[1].height).toBe(2);
});
