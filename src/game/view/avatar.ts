import { Group, Mesh, Vector3 } from "three";
import type { Entity } from "../../../ecs/components/store.ts";
import type { World } from "../../../ecs/world.ts";
import { Label } from "./label.ts";
import { PLAIN } from "./materials.ts";
import { MeshBuilder } from "./mesh-builder.ts";
import { TrackedPose } from "./tracked-pose.ts";

const SKIN = "#f0d0b0";
const UP = new Vector3(0, 1, 0);

/** The partner: a head, two hands, a body and a name. */
export class Avatar {
  readonly root = new Group();
  readonly mouth = new Vector3();
  readonly #label = new Label(0.22);
  readonly #body = new Mesh(
    new MeshBuilder().add("cylinder", [0.5, 1, 0.4], [0, 0.5, 0], "#45c4d8").build(),
    PLAIN,
  );
  readonly #head = new Mesh(
    new MeshBuilder()
      .add("sphere", [0.4, 0.42, 0.4], [0, 0, 0], SKIN)
      .add("box", [0.3, 0.08, 0.1], [0, 0, -0.17], "#22283a")
      .build(),
    PLAIN,
  );
  readonly #hands = [0, 1].map(
    () => new Mesh(new MeshBuilder().add("sphere", [0.14, 0.14, 0.14], [0, 0, 0], SKIN).build(), PLAIN),
  );
  #followed: { world: World; player: Entity; pose: TrackedPose } | undefined;

  constructor() {
    this.root.add(this.#body, this.#head, this.#label.sprite, ...this.#hands);
  }

  follow(world: World, player: Entity): void {
    this.#followed = { world, player, pose: new TrackedPose(world.components.Pose.get(player)) };
  }

  setLabel(name: string, speaking: boolean): void {
    this.#label.write(speaking ? `((( ${name} )))` : name, speaking ? "#1d8a4a" : undefined);
  }

  noteTick(): void {
    this.#followed?.pose.noteTick();
  }

  update(blend: number): void {
    if (!this.#followed) return;
    const { world, player, pose } = this.#followed;
    const { eyes, pitch, hands } = world.components.Intent.get(player);
    pose.place(this.root, blend);
    this.#head.position.y = eyes;
    this.#head.rotation.x = pitch;
    this.#body.scale.y = Math.max(0.1, eyes - 0.25);
    this.#label.sprite.position.y = eyes + 0.45;
    this.mouth.copy(this.root.position).y += eyes;
    this.#hands.forEach((mesh, side) => {
      const hand = world.components.Holder.get(player).hands[side];
      mesh.position
        .copy(hand)
        .sub(world.components.Pose.get(player))
        .applyAxisAngle(UP, -this.root.rotation.y);
      if (hands[side].x === 0 && hands[side].z === 0) mesh.position.set(side === 0 ? -0.34 : 0.34, 0.85, 0);
    });
  }
}
