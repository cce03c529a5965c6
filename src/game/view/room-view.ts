import { Group, Mesh } from "three";
import type { Room } from "../../../ecs/components/rooms.ts";
import type { Entity } from "../../../ecs/components/store.ts";
import { endsOf } from "../../../ecs/rooms/terrain.ts";
import type { World } from "../../../ecs/world.ts";
import { ANGRY, LIT, PLAIN } from "./materials.ts";
import { MeshBuilder } from "./mesh-builder.ts";
import { buildTerrain } from "./terrain-mesh.ts";
import { TrackedPose } from "./tracked-pose.ts";

interface MemberView {
  entity: Entity;
  mesh: Mesh;
  pose: TrackedPose;
}

/** The meshes of one spawned room. */
export class RoomView {
  readonly root = new Group();
  readonly #world: World;
  readonly #members: MemberView[] = [];

  constructor(world: World, entity: Entity, room: Room) {
    const { Placement, Member, Pose, Sequence } = world.components;
    const { chunk, index, x, z } = Placement.get(entity);
    this.#world = world;
    const terrain = new Mesh(buildTerrain(chunk.tiles, endsOf(index, world.track.length)), PLAIN);
    terrain.position.set(x, 0, z);
    this.root.add(terrain);
    for (const member of room.members) {
      const { look, size } = Member.get(member).definition;
      if (!look) continue;
      const mesh = new Mesh(new MeshBuilder().addLook(look, size).build(), PLAIN);
      if (Sequence.has(member)) mesh.add(...this.#sequenceLamps(member));
      this.#members.push({ entity: member, mesh, pose: new TrackedPose(Pose.get(member)) });
      this.root.add(mesh);
    }
  }

  noteTick(): void {
    for (const { pose } of this.#members) pose.noteTick();
  }

  update(blend: number, focus: Entity | undefined): void {
    const { Gate, Extent, Breakable, Signal, Trigger, Chaser } = this.#world.components;
    for (const { entity, mesh, pose } of this.#members) {
      const signal = Signal.find(entity);
      const phase = Chaser.find(entity)?.phase;
      pose.place(mesh, blend);
      mesh.position.y -= (Gate.find(entity)?.openness ?? 0) * (Extent.get(entity).height + 0.02);
      mesh.visible = !(Breakable.has(entity) && signal?.on);
      mesh.scale.y = phase === "rest" ? 0.75 : 1;
      mesh.material = entity === focus || (Trigger.has(entity) && signal?.on) ? LIT : PLAIN;
      if (phase === "windUp" || phase === "lunge") mesh.material = ANGRY;
      mesh.children.forEach(
        (lamp, step) => void lamp.scale.setScalar(step < (signal?.count ?? 0) ? 0.35 : 1),
      );
    }
  }

  dispose(): void {
    this.root.removeFromParent();
    this.root.traverse((object) => object instanceof Mesh && object.geometry.dispose());
  }

  /** One disc for each step, in its colour, from the left as seen from the front. */
  #sequenceLamps(board: Entity): Mesh[] {
    const { Sequence, Member } = this.#world.components;
    const { order } = Sequence.get(board);
    const [width, height, depth] = Member.get(board).definition.size;
    const pitch = width / order.length;
    return order.map((step, index) => {
      const color = Member.get(step).definition.look?.color ?? "white";
      const builder = new MeshBuilder().add(
        "cylinder",
        [pitch * 0.8, 0.06, pitch * 0.8],
        [0, 0, 0],
        color,
        [90, 0, 0],
      );
      const lamp = new Mesh(builder.build(), LIT);
      lamp.position.set(width / 2 - pitch * (index + 0.5), height * 0.75, -depth / 2);
      return lamp;
    });
  }
}
