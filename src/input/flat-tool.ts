import { Ray, Vector3 } from "three";
import { type Intent, LOW_EYES, RIGHT } from "../../ecs/core/intent.ts";
import { forwardX, forwardZ } from "../../ecs/core/math.ts";
import { PLAYER } from "../../ecs/core/rules.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { type Actions, takePress } from "./actions.ts";
import { aimAtSight, type ToolControls } from "./tool.ts";

/** Metres from the eyes to the tool. */
export const TOOL = { ahead: 0.55, aside: 0.22, below: 0.2 };

/** What a flat screen's actions do in a game whose players do not take things as the course's do. */
export interface FlatHands {
  /** The player has got down. */
  isLow: boolean;
  /** Metres. */
  readonly eyes: number;
  /** Takes the move, the look and the jump that the intent already has. */
  write(intent: Intent, actions: Actions, world: World, player: Entity): void;
}

/** A flat screen's actions in a game that has a tool. It is held to one side, and points at what the crosshair is on. */
export class FlatTool implements FlatHands {
  isLow = false;
  readonly #commands: number;

  constructor({ commands }: Pick<ToolControls, "commands">) {
    this.#commands = commands.length;
  }

  /** Metres. */
  get eyes(): number {
    return this.isLow ? LOW_EYES : PLAYER.eyeHeight;
  }

  write(intent: Intent, actions: Actions): void {
    if (intent.jump) this.isLow = !this.isLow;
    intent.jump = false;
    intent.eyes = this.eyes;
    intent.command = actions.command <= this.#commands ? actions.command : 0;
    actions.command = 0;
    const hand = intent.hands[RIGHT];
    const [x, z] = [forwardX(intent.yaw), forwardZ(intent.yaw)];
    hand.x = TOOL.ahead * x - TOOL.aside * z;
    hand.y = this.eyes - TOOL.below;
    hand.z = TOOL.ahead * z + TOOL.aside * x;
    hand.grip = takePress(actions, "use") || actions.using;
    const look = new Vector3(x, Math.tan(intent.pitch), z).normalize();
    aimAtSight(intent, hand, new Ray(new Vector3(0, this.eyes, 0), look));
  }
}
