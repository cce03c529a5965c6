import { Scene, Vector3 } from "three";
import { afterEach, expect, test, vi } from "vitest";
import { seatAgents } from "../../ecs/agents/seats.ts";
import { stepWorld } from "../../ecs/core/schedule.ts";
import { buildWorld } from "../../ecs/games/course/build-world.ts";
import { rehearse } from "../../src/games/course/page/rehearsal.ts";
import { captureState } from "../../src/net/world-state.ts";
import { SCENERY } from "../../src/view/materials.ts";
import { Overlays } from "../../src/view/overlays.ts";
import { RoomViews } from "../../src/view/room-views.ts";
import { buildScenery } from "../../src/view/scenery.ts";
import { TURNS } from "../../src/view/turns.ts";
import { CHUNK_IDS, content, DUET_IDS } from "../support/play.ts";

afterEach(() => vi.unstubAllGlobals());

/** Agents play a level with a frame after each tick. The worker answers before the next, or fails. */
function watch({ workerFails = false } = {}) {
  const answers = [];
  const counts = { orders: 0 };
  vi.stubGlobal(
    "Worker",
    class {
      terminate() {}
      postMessage(plan) {
        if (!plan) return;
        counts.orders++;
        answers.push(() =>
          workerFails ? this.onerror() : this.onmessage({ data: buildScenery(JSON.parse(plan)) }),
        );
      }
    },
  );
  const world = buildWorld(content, ["open-door", "pumpkin", "bottles", "floor-button", "open-door"], 1);
  const [scene, [viewer]] = [new Scene(), world.players];
  const rooms = new RoomViews(scene);
  seatAgents(world);
  rooms.open(world, viewer);
  const seen = new Set();
  /** Gives the meshes that are new on this frame. */
  function frame() {
    for (const answer of answers.splice(0)) answer();
    stepWorld(world);
    rooms.noteTick(world, viewer);
    rooms.update(
      { blend: 1, seconds: 0, time: 0, viewer, eye: new Vector3(), overlays: new Overlays() },
      false,
    );
    const added = [];
    scene.traverse((each) => each.isMesh && !seen.has(each) && seen.add(each) && added.push(each));
    return added;
  }
  frame();
  return { world, rooms, frame, counts };
}

const isScenery = ({ material }) => material === SCENERY;

test("no mesh is made at a room change, and after it one thing a frame, with scenery from the worker", () => {
  const { world, rooms, frame, counts } = watch();
  const scenery = [];
  while (world.stage < world.rooms.length) {
    const added = frame();
    expect(added.filter((mesh) => !isScenery(mesh)).length).toBeLessThanOrEqual(
      rooms.sinceChange < TURNS.meshes ? 0 : 1,
    );
    scenery.push(
      ...added.filter(isScenery).map(({ visible, frustumCulled }) => ({ visible, frustumCulled })),
    );
  }
  // Drawn as it comes, wherever the player looks, so that it is sent to the graphics card then.
  expect(scenery).toEqual(Array(3).fill({ visible: true, frustumCulled: false }));
  expect(counts.orders).toBe(3);
});

test("a room that is reset keeps its scenery", () => {
  const { world, frame, counts } = watch();
  const { Intent, Placement } = world.components;
  Intent.get(world.players[0]).reset = true;
  const added = Array.from({ length: 2 * TURNS.meshes }, frame).flat();
  expect(Placement.get(world.rooms[0]).attempt).toBe(1);
  expect(added.length).toBeGreaterThan(0);
  expect([added.filter(isScenery), counts.orders]).toEqual([[], 0]);
});

test("without its worker the page builds the room ahead itself", () => {
  const { world, frame } = watch({ workerFails: true });
  const builtAt = [];
  while (world.stage < 3) if (frame().some(isScenery)) builtAt.push(world.stage);
  expect(builtAt).toHaveLength(2);
  expect(builtAt[1]).toBeLessThan(3);
});

test.each([0, 1])("a rehearsal for seat %i is bounded, and leaves the level as it was", (seat) => {
  // Rooms are known by their definitions, so each seat has its own copies.
  const chunks = new Map([...content.chunks].map(([id, chunk]) => [id, { ...chunk }]));
  const world = buildWorld({ ...content, chunks }, [...DUET_IDS, ...CHUNK_IDS, ...DUET_IDS], 1);
  const before = captureState(world);
  const visited = () => new Set(Array.from(rehearse(world, seat), ({ stages, stage }) => stages[stage])).size;
  expect([visited(), visited(), visited()]).toEqual([20, DUET_IDS.length + CHUNK_IDS.length - 20, 0]);
  expect(captureState(world)).toEqual(before);
});

test("the stores for a level's later rooms are started as it is built, and no others", () => {
  const { Crank, Pot } = buildWorld(content, [...CHUNK_IDS.slice(0, 3), "ferry"], 1).components;
  expect([Crank.isUsed, Crank.entities.length, Pot.isUsed]).toEqual([true, 0, false]);
});
