import { Color, FogExp2, type Scene } from "three";
import { clamp, distance, forwardX, forwardZ, type Point3 } from "../../../../ecs/core/math.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import { partnerOf, type World } from "../../../../ecs/core/world.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import { sprayingSide } from "../../../../ecs/games/fire/flames/extinguish.ts";
import { SMOKE_FLOOR, smokeAt, thicknessAt } from "../../../../ecs/games/fire/smoke.ts";
import type { Frame } from "../../../view/member-view.ts";
import type { LevelSet } from "../../../view/view.ts";
import { Air, EXTINCTION, SMOKE_COLOR } from "./air.ts";
import { BuildingView } from "./building-view.ts";
import { CALLS, CrowdView } from "./crowd-view.ts";
import { buildExtinguisher, drawJet } from "./extinguisher.ts";
import { FlamesView } from "./flames-view.ts";
import { Lettering } from "./lettering.ts";

const DAYLIGHT = new Color("#b5dcf5");

/** A drill as it is seen: the building, the fires, the smoke and the occupants, in six draw calls. */
export class DrillSet implements LevelSet {
  readonly #air = new Air();
  readonly #lettering = new Lettering(this.#air);
  readonly #building = new BuildingView(this.#air);
  readonly #flames = new FlamesView(this.#air);
  readonly #crowd = new CrowdView(this.#air);
  readonly #partnersTool = buildExtinguisher();
  /** For the partner, whom the engine draws. */
  readonly #fog = new FogExp2(SMOKE_COLOR, 0);
  #world: World | undefined;

  constructor(scene: Scene) {
    scene.add(
      this.#building.mesh,
      this.#lettering.mesh,
      this.#flames.mesh,
      this.#crowd.figures.mesh,
      this.#partnersTool,
    );
    scene.fog = this.#fog;
    scene.background = DAYLIGHT;
    this.#partnersTool.rotation.order = "YXZ";
    this.#partnersTool.scale.setScalar(1.5);
  }

  show(world: World): void {
    const evacuation = evacuationOf(world);
    this.#world = world;
    this.#air.show(evacuation);
    this.#lettering.clear(CALLS);
    this.#building.show(evacuation, this.#lettering);
    this.#flames.show(evacuation);
    this.#crowd.show(evacuation);
  }

  noteTick(): void {
    this.#crowd.noteTick();
  }

  update(frame: Frame): void {
    const world = this.#world;
    if (!world) return;
    const partner = partnerOf(world, frame.viewer);
    this.#air.update(thicknessAt(world.tick), frame.time);
    this.#flames.update(evacuationOf(world).flames);
    this.#lettering.begin();
    this.#crowd.update(frame, this.#lettering);
    this.#lettering.end();
    this.#placeTool(world, partner);
    this.#hide(world, frame.eye, world.components.Pose.get(partner));
    for (const player of world.players) drawJet(world, player, frame);
  }

  /** In the hand while it is in use, and else at the hip. */
  #placeTool(world: World, partner: Entity): void {
    const { Intent, Holder, Pose } = world.components;
    const [intent, { x, z, yaw }] = [Intent.get(partner), Pose.get(partner)];
    const side = sprayingSide(intent);
    const { position, rotation } = this.#partnersTool;
    if (side === undefined)
      position.set(x - 0.36 * forwardZ(yaw), 0.52 * intent.eyes, z + 0.36 * forwardX(yaw));
    else position.copy(Holder.get(partner).hands[side]);
    rotation.set(side === undefined ? 0 : intent.aim.pitch, side === undefined ? yaw : intent.aim.yaw, 0);
  }

  /** Sets the fog so that it hides the partner about as much as the smoke between them would. */
  #hide(world: World, eye: Point3, partner: Point3): void {
    const smoke = (smokeAt(world, eye) + smokeAt(world, partner)) / 2;
    const overhead = clamp(eye.y - SMOKE_FLOOR + 0.3, 0, 0.7);
    const perMetre = smoke * (EXTINCTION.low + overhead * (EXTINCTION.high - EXTINCTION.low));
    this.#fog.density = Math.sqrt(perMetre / Math.max(6, distance(eye, partner)));
  }
}
