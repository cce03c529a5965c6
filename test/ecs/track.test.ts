import { getAllEntities } from "bitecs";
import { expect, test } from "vitest";
import { randomizeIntent } from "../../ecs/agents/random-input.ts";
import { seatAgent, seatPerson } from "../../ecs/agents/seats.ts";
import { createRandom } from "../../ecs/core/random.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import { toMeasurements } from "../../ecs/games/course/measurement/tally.ts";
import { playOut } from "../../ecs/measurement/play-out.ts";
import { CHUNK_IDS, content, scene } from "../support/play.ts";

function seatAgents(world) {
  seatAgent(world, 0, "together");
  seatAgent(world, 1, "together");
}

test("only the rooms near the players exist, however long the level", () => {
  const { world, components } = scene(Array(30).fill("pumpkin"));
  seatAgents(world);
  let most = { rooms: 0, entities: 0 };
  const result = playOut(world, () => {
    const now = { rooms: components.Room.entities.length, entities: getAllEntities(world).length };
    if (now.rooms > most.rooms) most = now;
  });
  expect(result.completed).toBe(true);
  const members = content.chunks.get("pumpkin").entities.length;
  expect(most).toEqual({ rooms: 4, entities: 30 + 2 + 4 * members });
  expect(world.physics.space.colliders.len()).toBeLessThan(150);
});

test("worlds that are stepped in turn do not affect each other", () => {
  const [alone, mixed, other] = [1, 1, 2].map((seed) => scene(["cage", "bottles"], seed).world);
  for (const world of [alone, mixed, other]) seatAgents(world);
  expect(playOut(mixed, () => stepWorld(other))).toEqual(playOut(alone));
});

test("an exit shuts once both players are through it", () => {
  const { world, seats, run } = scene(["open-door", "open-door"]);
  run(10, () => {
    for (const [index, seat] of seats.entries()) seat.head([7.5 + index, -2]);
    return world.stage === 1;
  });
  for (const seat of seats) seat.rest();
  run(1);
  expect(seats[0].walkTo([8, 21], 3)).toBe(false);
});

test("a reset restores the room and brings both players to its porch", () => {
  const { seats, run, at, one } = scene("ladders");
  seats[0].place([10, 7], 3);
  seats[0].move(0, 1);
  run(2.2);
  seats[0].rest();
  expect(at(one("white-ladder")).y).toBe(0);
  seats[1].intent.reset = true;
  run(0.1);
  expect(at(one("white-ladder")).y).toBe(3);
  expect(seats.map((seat) => seat.at().row)).toEqual([17, 17]);
});

test.each(CHUNK_IDS)("after random play in %s, nobody has escaped and agents finish from a reset", (id) => {
  const { world, seats, run, components } = scene([id, "open-door"], 7);
  const random = createRandom(7);
  seatAgents(world);
  run(3);
  const { chunk, x, z } = components.Placement.get(world.rooms[0]);
  const meddling = () => {
    for (const seat of seats) randomizeIntent(seat.intent, random);
    const tiles = world.players.map((player) => {
      const pose = components.Pose.get(player);
      return chunk.tiles.tileAt(Math.round(pose.x - x), Math.round(pose.z - z));
    });
    expect(tiles.join("")).toMatch(/^[^#=]+$/);
    return tiles.includes("X");
  };
  for (const seat of [0, 1]) seatPerson(world, seat);
  run(25, meddling);
  for (const seat of seats) seat.rest();
  seats[0].intent.reset = true;
  seatAgents(world);
  expect(playOut(world).completed).toBe(true);
});

test("the six measurements of a walk worked out by hand", () => {
  const { world, seats, run, components } = scene("open-door");
  // Side by side, 1 m apart, for 9 m. The zone is 4 m deep.
  seats[0].place([7.5, 12]);
  seats[1].place([8.5, 12]);
  for (const seat of seats) seat.move(0, -1);
  run(3);
  expect(toMeasurements(components.Tally.get(world.rooms[0]))).toEqual({
    collaborationTime: expect.closeTo(4 / 3, 1),
    completionTime: 3,
    degree: expect.closeTo(4 / 9, 1),
    playerDistance: expect.closeTo(1, 3),
    travelDistance: expect.closeTo(9, 3),
    closeProximityTime: 3,
    balance: 0,
    waitingTime: 0,
  });
});
