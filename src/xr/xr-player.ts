import type { Ray, Vector3 } from "three";
import { type Intent, LEFT, RIGHT } from "../../ecs/core/intent.ts";
import { forwardX, forwardZ, length, type Point } from "../../ecs/core/math.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { platformUnder } from "../../ecs/mechanics/platforms/passengers.ts";
import type { ToolControls } from "../input/tool.ts";
import type { UseTarget } from "../input/use-target.ts";
import { settings } from "../page/settings.ts";
import { Climbing } from "./climbing.ts";
import { type Body, HandUse } from "./hand-use.ts";
import { PlayArea } from "./play-area.ts";
import { readSteering, type Steering } from "./steering.ts";
import { Teleport } from "./teleport.ts";
import { ToolHands } from "./tool-hands.ts";
import type { TrackedHand } from "./tracked-hand.ts";
import type { Tracking } from "./tracking.ts";

const DEAD_ZONE = 0.15;

/** Stick travel that starts a snap turn or a teleport, and to which it must return. */
const FLICK = { on: 0.65, off: 0.3 };

/** Radians, and radians a second. */
const SNAP_TURN = Math.PI / 4;
const SMOOTH_TURN = 2;

/** Turns a tracked head and hands into an intent. */
export class XrPlayer implements Body {
  readonly area: PlayArea;
  readonly teleport = new Teleport();
  readonly climbing = new Climbing();
  readonly tool: ToolHands | undefined;
  useTarget: UseTarget | undefined;
  pointing: Ray | undefined;
  wantsReset = false;
  /** How much the view is moving in ways that the body does not feel, from 0 to 1. */
  unfeltMotion = 0;
  readonly #tracking: Tracking;
  readonly #uses: HandUse[];
  #steering: Steering;
  #snapped = false;
  /** The hand whose stick is aiming a teleport. */
  #aimer: TrackedHand | undefined;
  #wantsJump = false;

  constructor(tracking: Tracking, controls?: ToolControls) {
    this.#tracking = tracking;
    this.area = new PlayArea(tracking);
    this.tool = controls && new ToolHands(controls, tracking, this.area);
    this.#uses = [LEFT, RIGHT].map((side) => new HandUse(tracking.hands[side], side, this));
    this.#steering = readSteering(tracking, this.#uses);
  }

  /** Once a frame, outside menus. */
  read(seconds: number): void {
    const before = this.#steering;
    this.#steering = readSteering(this.#tracking, this.#uses);
    const { turn, jump } = this.#steering;
    if (this.#tracking.hands.some((hand) => hand.jump.pressed) || (jump && !before.jump))
      this.#wantsJump = true;

    const smooth = settings.value.turning === "smooth";
    if (smooth && Math.abs(turn) > DEAD_ZONE) this.area.yaw -= turn * SMOOTH_TURN * seconds;
    if (!smooth && !this.#snapped && Math.abs(turn) > FLICK.on) this.area.yaw -= Math.sign(turn) * SNAP_TURN;
    this.#snapped = Math.abs(turn) > (this.#snapped ? FLICK.off : FLICK.on);
  }

  /** Once a frame in a menu, where there may be no ticks. Whatever was being aimed is called off. */
  interrupt(): void {
    for (const use of this.#uses) use.interrupt();
    this.teleport.target = this.#aimer = undefined;
  }

  writeIntent(world: World, player: Entity, feetShown: Vector3, inMenu: boolean): void {
    const { head, gaze } = this.#tracking;
    const intent = world.components.Intent.get(player);
    if (this.tool && this.#wantsJump) this.#getDownOrUp();
    intent.yaw = this.area.heading;
    intent.pitch = Math.asin(gaze.y);
    intent.eyes = head.y + this.area.lift;
    intent.jump = this.#wantsJump;
    intent.reset = this.wantsReset;
    this.#wantsJump = this.wantsReset = false;
    this.useTarget = undefined;
    for (const [side, use] of this.#uses.entries()) {
      const isClaimed = this.tool?.claims(world, side, feetShown) ?? false;
      if (isClaimed) use.interrupt();
      use.write(world, player, feetShown, inMenu || isClaimed);
      if (use.graspable !== undefined) this.useTarget = { verb: "take", thing: use.graspable };
    }

    this.tool?.write(world, player, inMenu);
    if (inMenu || intent.reset) this.teleport.cancel();
    const step = this.area.takeStep();
    const guided = this.climbing.step(world, player, intent.hands) ?? this.teleport.step(world, player);
    const stick = inMenu ? { x: 0, z: 0 } : this.#stickMove(world, player, feetShown, intent);
    intent.moveX = guided?.x ?? stick.x + step.x;
    intent.moveZ = guided?.z ?? stick.z + step.z;

    const { grounded, forcedTicks } = world.components.Character.get(player);
    const isCarriedAlong = world.components.Mover.find(platformUnder(world, player))?.moving;
    const turning = settings.value.turning === "smooth" && !inMenu ? Math.abs(this.#steering.turn) : 0;
    this.unfeltMotion = Math.max(
      length(stick.x, stick.z),
      turning,
      grounded && forcedTicks === 0 && !isCarriedAlong ? 0 : 0.8,
    );
  }

  /** The view blinks, as after a teleport. */
  #getDownOrUp(): void {
    this.area.isDucked = !this.area.isDucked;
    this.teleport.arrived = true;
    this.#wantsJump = false;
  }

  #stickMove(world: World, player: Entity, feetShown: Vector3, { yaw }: Intent): Point {
    const { right, forward } = this.#steering;
    const onLadder = world.components.Character.get(player).ladder !== NONE;
    if (settings.value.movement === "teleport" && !onLadder) {
      this.#aimByStick(world, player, feetShown);
      return { x: 0, z: 0 };
    }
    if (length(right, forward) < DEAD_ZONE) return { x: 0, z: 0 };
    return {
      x: forward * forwardX(yaw) - right * forwardZ(yaw),
      z: forward * forwardZ(yaw) + right * forwardX(yaw),
    };
  }

  #aimByStick(world: World, player: Entity, feetShown: Vector3): void {
    const { forward, hand } = this.#steering;
    const aimer = this.#aimer;
    const aiming = forward > (aimer ? FLICK.off : FLICK.on) && !this.teleport.waitingAt;
    this.#aimer = aiming ? hand : undefined;
    if (aiming) this.teleport.aim(world, player, this.area.rayFrom(feetShown, hand.ray));
    else if (aimer?.source || aimer?.looks) this.teleport.go(feetShown);
    // The stick of a controller that has died was not let go.
    else if (aimer) this.teleport.target = undefined;
  }
}
