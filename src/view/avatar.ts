import { Group, MathUtils, Vector3 } from "three";
import { look as lookSchema } from "../../ecs/content/look-schema.ts";
import { SHARED_PREFABS } from "../../ecs/content/prefabs.ts";
import { builtInScope } from "../../ecs/content/scope.ts";
import { clamp, forwardX, forwardZ } from "../../ecs/core/math.ts";
import { PLAYER } from "../../ecs/core/rules.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { Gait } from "./gait.ts";
import { Label } from "./label.ts";
import type { Frame } from "./member-view.ts";
import { Puppet } from "./puppet.ts";
import { drawContactShadow } from "./shadows.ts";
import { TrackedPose } from "./tracked-pose.ts";

export const SEAT_COLORS = ["#ffa63c", "#38c0d8", "#b98cf0", "#7fd36b"];

/** Metres, and radians from upright. */
const CRAWLING_EYES = 1.1;
const CRAWLING_LEAN = 1.1;

/** A player as others see them: a head, hands, a body and a name. */
export class Avatar {
  readonly root = new Group();
  readonly mouth = new Vector3();
  /** One for silence and one for speech, since they change places too often to repaint. */
  readonly #labels = [new Label(0.2), new Label(0.2)] as const;
  readonly #gait = new Gait();
  /** Radians forwards. */
  #lean = 0;
  #followed: { world: World; player: Entity; pose: TrackedPose; puppet: Puppet } | undefined;

  constructor() {
    this.root.add(...this.#labels.map(({ sprite }) => sprite));
    this.#labels[1].sprite.visible = false;
  }

  follow(world: World, player: Entity): void {
    const { Pose, Player } = world.components;
    const { look = lookSchema.parse({}), size = [0.6, 1.7, 0.6] } =
      builtInScope(world.content).prefabs.get(world.game.playerPrefab ?? SHARED_PREFABS.player)?.appearance ??
      {};
    const puppet = new Puppet(look, size, SEAT_COLORS[Player.get(player).seat % SEAT_COLORS.length]);
    this.#followed?.puppet.dispose();
    this.#followed = { world, player, puppet, pose: new TrackedPose(Pose.get(player)) };
    // Always drawn, so that the shader for things with limbs is ready before any room needs it.
    puppet.mesh.frustumCulled = false;
    this.root.add(puppet.mesh);
  }

  setLabel(name: string, speaking: boolean): void {
    const [silent, heard] = this.#labels;
    silent.write(name);
    heard.write(`((( ${name} )))`, "#1d8a4a");
    silent.sprite.visible = !speaking;
    heard.sprite.visible = speaking;
  }

  noteTick(): void {
    this.#followed?.pose.noteTick();
  }

  update(frame: Frame): void {
    if (!this.#followed) return;
    const { world, player, pose, puppet } = this.#followed;
    const { eyes } = world.components.Intent.get(player);
    pose.place(puppet.mesh, frame.blend);
    drawContactShadow(
      frame.overlays,
      world,
      world.components.Character.get(player).room,
      player,
      puppet.mesh.position,
    );
    this.mouth.copy(puppet.mesh.position).y += eyes;
    for (const label of this.#labels) {
      label.sprite.position.copy(this.mouth).y += 0.55;
      // It keeps its size on screen, and so never fills the view of someone standing close.
      label.resize(clamp(0.045 * this.mouth.distanceTo(frame.eye), 0.07, 0.45));
    }
    // On a floor plan, someone who is low is crawling. In a room they may only be stooping for something.
    const isCrawling = world.floorPlan !== undefined && eyes < CRAWLING_EYES;
    this.#lean = MathUtils.damp(this.#lean, isCrawling ? CRAWLING_LEAN : 0, 8, frame.seconds);
    const { mesh } = puppet;
    const back = 0.6 * PLAYER.height * Math.sin(this.#lean);
    if (world.floorPlan) mesh.rotation.x = -this.#lean;
    mesh.position.x -= back * forwardX(mesh.rotation.y);
    mesh.position.z -= back * forwardZ(mesh.rotation.y);
    mesh.scale.y = isCrawling ? 1 : clamp(eyes / PLAYER.eyeHeight, 0.5, 1.25);
    this.#gait.animate(puppet, world, player, frame.seconds, this.#lean);
  }
}
