import { Group, type Mesh, Vector3 } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { aimAlong, aimAtSight, type ToolControls } from "../input/tool.ts";
import { holdingSide, mainSide } from "./bindings.ts";
import { CommandWheel } from "./command-wheel.ts";
import { pulse } from "./haptics.ts";
import type { PlayArea } from "./play-area.ts";
import type { TrackedHand } from "./tracked-hand.ts";
import type { Tracking } from "./tracking.ts";

/** Ticks between pulses while the tool is in use. */
const HUM_TICKS = 5;

/**
 * Hands in a game that has a tool. A controller's main trigger uses it, and either grip opens the commands. With bare
 * hands, the main fist or a pinch at a target uses it, and the other fist opens the commands.
 */
export class ToolHands {
  /** In the play area's own space. */
  readonly root = new Group();
  readonly wheel: CommandWheel;
  readonly #controls: ToolControls;
  readonly #tracking: Tracking;
  readonly #area: PlayArea;
  readonly #model: Mesh;
  /** By side: the count of presses when a pinch was last judged, and whether it was at a target. */
  readonly #pinches = [0, 1].map(() => ({ presses: 0, uses: false }));
  #command = 0;

  constructor(controls: ToolControls, tracking: Tracking, area: PlayArea) {
    this.#controls = controls;
    this.#tracking = tracking;
    this.#area = area;
    this.#model = controls.buildModel();
    this.wheel = new CommandWheel(controls.commands);
    this.root.add(this.#model, this.wheel.mesh);
  }

  /** The main hand, unless only the other is there or is pinching at a target. */
  get side(): number {
    return this.#pinches[1 - mainSide()].uses ? 1 - mainSide() : holdingSide(this.#tracking.hands);
  }

  /** Once a frame. */
  read(inMenu: boolean): void {
    const { hands } = this.#tracking;
    const holder = hands[this.side];
    this.#model.visible = holder.source !== undefined && !inMenu;
    this.#model.position.copy(holder.position);
    this.#model.quaternion.copy(holder.orientation);
    const opener = hands.find((hand) => hand.clench.pressed && !(hand.bare && hand === holder));
    if (inMenu) this.wheel.close();
    else if (opener && !this.wheel.hand) this.wheel.open(opener, this.#tracking);
    this.#command = this.wheel.update() || this.#command;
  }

  /** Whether a hand is busy with the tool or the wheel, and so neither points nor teleports. Ask once a tick. */
  claims(world: World, side: number, feetShown: Vector3): boolean {
    const hand = this.#tracking.hands[side];
    const pinch = this.#pinches[side];
    if (hand.bare && hand.select.down && hand.select.presses !== pinch.presses)
      pinch.uses = this.#controls.isTarget(world, this.#area.rayFrom(feetShown, hand.ray));
    pinch.presses = hand.select.presses;
    pinch.uses &&= hand.select.down;
    return this.wheel.hand === hand || (side === this.side && (!hand.bare || this.#isUsing(hand, side)));
  }

  write(world: World, player: Entity, inMenu: boolean): void {
    const intent = world.components.Intent.get(player);
    const { side } = this;
    const hand = this.#tracking.hands[side];
    const isUsing = !inMenu && this.#isUsing(hand, side);
    const ray = this.#area.rayFrom(new Vector3(), hand.ray);
    intent.hands[side].grip = isUsing;
    intent.hands[1 - side].grip = false;
    // A ray that the eyes aim starts half a metre from the hand, whose jet would fall short.
    if (hand.looks) aimAtSight(intent, intent.hands[side], ray);
    else aimAlong(intent, ray.direction);
    [intent.command, this.#command] = [this.#command, 0];
    if (isUsing && world.tick % HUM_TICKS === 0) pulse(hand, "strain");
  }

  #isUsing(hand: TrackedHand, side: number): boolean {
    return hand.bare ? this.#pinches[side].uses || hand.clench.down : hand.select.down;
  }
}
