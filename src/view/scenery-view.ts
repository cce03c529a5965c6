import { Group, Mesh } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { SCENERY } from "./materials.ts";
import { buildScenery, type Scenery } from "./scenery.ts";
import { planScenery } from "./scenery-plan.ts";
import type { SceneryWorkshop } from "./scenery-workshop.ts";
import { toGeometry } from "./vertex-buffer.ts";

/** All that never moves in one room, as one mesh. It outlasts a reset of the room. */
export class SceneryView {
  readonly root = new Group();
  readonly #world: World;
  readonly #room: Entity;
  readonly #workshop: SceneryWorkshop;
  #state: "wanted" | "ordered" | "done" = "wanted";
  /** It has come from the worker, and the graphics card has yet to be given it. */
  #isUnsent = false;
  #built: { mesh: Mesh; scenery: Scenery } | undefined;

  constructor(world: World, room: Entity, workshop: SceneryWorkshop) {
    const { x, z } = world.components.Placement.get(room);
    this.#world = world;
    this.#room = room;
    this.#workshop = workshop;
    this.root.position.set(x, 0, z);
  }

  /** False if there was no need. */
  order(): boolean {
    if (this.#state !== "wanted") return false;
    this.#state = "ordered";
    this.#workshop.order(planScenery(this.#world, this.#room), (scenery) => {
      this.#isUnsent = this.#state !== "done";
      this.#take(scenery);
    });
    return true;
  }

  /** Builds it here and now, unless it has come. */
  finish(): void {
    if (this.#state !== "done") this.#take(buildScenery(planScenery(this.#world, this.#room)));
  }

  /** Boats are drawn only while there is sea under them. */
  show(isInSight: boolean, overSea: boolean): void {
    if (!this.#built) return;
    const { mesh, scenery } = this.#built;
    // three sends a mesh when it first draws it, which might be at a room change. So it draws none of it, at once.
    mesh.visible = isInSight || this.#isUnsent;
    mesh.frustumCulled = !this.#isUnsent;
    mesh.geometry.setDrawRange(0, this.#isUnsent ? 0 : overSea ? Number.POSITIVE_INFINITY : scenery.grounded);
    this.#isUnsent = false;
  }

  dispose(): void {
    this.#state = "done";
    if (!this.#built) return;
    this.#built.mesh.geometry.dispose();
    this.#workshop.discard(this.#built.scenery);
  }

  #take(scenery: Scenery): void {
    if (this.#state === "done") return;
    this.#state = "done";
    this.#built = { mesh: new Mesh(toGeometry(scenery), SCENERY), scenery };
    this.root.add(this.#built.mesh);
  }
}
