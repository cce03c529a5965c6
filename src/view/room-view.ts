import { Group } from "three";
import { EXIT_NAME } from "../../ecs/content/chunk-schema.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Placement } from "../../ecs/space/rooms/components.ts";
import { type Frame, MemberView } from "./member-view.ts";
import { isLively } from "./scenery-plan.ts";
import type { SceneryView } from "./scenery-view.ts";

/** Metres before or past a room from which what moves in it can be made out. */
const WITHIN_SIGHT = 10;

/** The meshes of one spawned room. They are built a piece at a time, before anyone gets there. */
export class RoomView {
  readonly root = new Group();
  readonly placement: Placement;
  readonly scenery: SceneryView;
  readonly #things = new Group();
  /** What moves in it, but for the exit, which would leave a hole. */
  readonly #movers = new Group();
  readonly #members: MemberView[] = [];
  readonly #world: World;
  readonly #unbuilt: Entity[];
  /** Metres along the track. */
  readonly #middle: number;
  readonly #halfLength: number;
  #posed = 0;

  constructor(world: World, entity: Entity, scenery: SceneryView) {
    this.placement = world.components.Placement.get(entity);
    this.scenery = scenery;
    this.#world = world;
    this.#unbuilt = [...world.components.Room.get(entity).members];
    this.#halfLength = this.placement.chunk.tiles.rows / 2;
    this.#middle = this.placement.z + this.#halfLength;
    this.root.add(this.#things.add(this.#movers), scenery.root);
  }

  /** Builds one more of the things that move. False if there was none left. */
  buildOne(): boolean {
    const world = this.#world;
    for (let member = this.#unbuilt.shift(); member !== undefined; member = this.#unbuilt.shift()) {
      const { look, name } = world.components.Member.get(member).definition;
      if (!look || !isLively(world, member)) continue;
      const view = new MemberView(world, member, look);
      this.#members.push(view);
      (name === EXIT_NAME ? this.#things : this.#movers).add(view.puppet.mesh);
      return true;
    }
    return false;
  }

  noteTick(): void {
    for (const { pose } of this.#members) pose.noteTick();
  }

  /** What is far off is posed once and not drawn, so that seldom more than two rooms cost draw calls. */
  update(frame: Frame, isInSight: boolean, overSea: boolean): void {
    this.scenery.show(isInSight, overSea);
    this.#things.visible = isInSight;
    if (!isInSight) return;
    const isNear = Math.abs(frame.eye.z - this.#middle) < this.#halfLength + WITHIN_SIGHT;
    this.#movers.visible = isNear;
    for (let index = isNear ? 0 : this.#posed; index < this.#members.length; index++)
      this.#members[index].update(frame);
    this.#posed = this.#members.length;
  }

  /** Takes it out of the scene. Gives what is left to dispose of, but for the scenery. */
  remove(): readonly MemberView[] {
    this.root.removeFromParent();
    return this.#members;
  }
}
