import { Color, Fog, Group, IcosahedronGeometry, Mesh, MeshBasicMaterial, type Scene } from "three";
import type { World } from "../../../../ecs/core/world.ts";
import { playAreaOf, type Round } from "../../../../ecs/games/fit/play-area.ts";
import { prefersCalm } from "../../../page/settings.ts";
import { SCENERY } from "../../../view/materials.ts";
import type { Frame } from "../../../view/member-view.ts";
import { replaceGeometry } from "../../../view/vertex-buffer.ts";
import type { LevelSet } from "../../../view/view.ts";
import { ItemsView } from "./items-view.ts";
import { type LayoutMeshes, meshLayout } from "./layout-mesher.ts";
import { buildSky, buildSurroundings, FURTHEST } from "./surroundings.ts";

/** What a headset with no passthrough shows while the level is hidden. */
const VOID = new Color("#1b1830");

/** Vertices of a new round that are made on each frame. */
const EACH_FRAME = 900;

/** Seconds that the virtual obstacles take to grow, and for which a bolt that strikes tints the view. */
const GROWING = 0.7;
const STUNG = 0.4;

/** A fitted level as it is seen. */
export class FitSet implements LevelSet {
  readonly #root = new Group();
  readonly #sky = new Mesh(undefined, new MeshBasicMaterial({ vertexColors: true, fog: false }));
  readonly #surroundings = new Mesh(undefined, SCENERY);
  readonly #fixed = new Mesh(undefined, SCENERY);
  readonly #virtual = new Mesh(undefined, SCENERY);
  readonly #items = new ItemsView();
  readonly #fog = new Fog(VOID, FURTHEST / 3, FURTHEST);
  readonly #sting = new Mesh(
    new IcosahedronGeometry(0.4).scale(-1, 1, 1),
    new MeshBasicMaterial({ color: "#ff2010", transparent: true, opacity: 0, depthTest: false, fog: false }),
  );
  #world: World | undefined;
  #round: Round | undefined;
  /** Until a new round's meshes are whole the last one's stay up, since they cover the same real things. */
  #meshing: { steps: Generator<number, LayoutMeshes>; vertices: number } | undefined;

  constructor(scene: Scene) {
    this.#root.add(this.#sky, this.#surroundings, this.#fixed, this.#virtual, this.#items.root, this.#sting);
    // After the rest, which hides most of it.
    this.#sky.renderOrder = 1;
    scene.add(this.#root);
    scene.fog = this.#fog;
    scene.background = VOID;
  }

  get isHidden(): boolean {
    return !this.#root.visible;
  }

  set isHidden(hidden: boolean) {
    this.#root.visible = !hidden;
  }

  show(world: World): void {
    const { theme, round } = playAreaOf(world);
    this.#world = world;
    this.#fog.color.set(theme.sky.horizon);
    replaceGeometry(this.#sky, buildSky(theme));
    replaceGeometry(this.#surroundings, buildSurroundings(theme, round.ground));
    this.#begin(world);
    this.#mesh(Number.POSITIVE_INFINITY);
    this.#virtual.scale.y = 1;
  }

  noteTick(): void {
    const world = this.#world;
    if (!world) return;
    this.#items.noteTick(world);
    if (playAreaOf(world).round !== this.#round) this.#begin(world);
    if (world.events.some(({ type }) => type === "zapped")) this.#sting.material.opacity = 0.35;
  }

  update(frame: Frame): void {
    if (!this.#world || this.isHidden) return;
    this.#mesh(EACH_FRAME);
    const { scale } = this.#virtual;
    scale.y = prefersCalm() ? 1 : Math.min(1, scale.y + frame.seconds / GROWING);
    this.#items.update(this.#world, frame);
    const { material, position } = this.#sting;
    material.opacity = Math.max(0, material.opacity - (0.35 * frame.seconds) / STUNG);
    this.#sting.visible = material.opacity > 0;
    position.copy(frame.eye);
  }

  #begin(world: World): void {
    const { theme, round } = playAreaOf(world);
    this.#round = round;
    this.#meshing = { steps: meshLayout(theme, round), vertices: 0 };
    this.#items.show(world);
  }

  #mesh(more: number): void {
    const meshing = this.#meshing;
    if (!meshing) return;
    for (const enough = meshing.vertices + more; meshing.vertices < enough; ) {
      const { done, value } = meshing.steps.next();
      if (done) {
        replaceGeometry(this.#fixed, value.fixed);
        replaceGeometry(this.#virtual, value.virtual);
        this.#virtual.scale.y = 0.01;
        this.#meshing = undefined;
        return;
      }
      meshing.vertices = value;
    }
  }
}
