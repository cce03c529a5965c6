import { type Intent, LEFT, RIGHT } from "../../ecs/core/intent.ts";
import { ahead, clamp, forwardX, forwardZ } from "../../ecs/core/math.ts";
import { PLAYER, toTicks } from "../../ecs/core/rules.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { workHandle } from "../../ecs/mechanics/handles/grips.ts";
import { assistThrow, incomingItem, reachToCatch } from "../../ecs/mechanics/throwing/aiming.ts";
import { dropPoint, holdOut, reachFor, reachOver, restHands } from "../../ecs/space/bodies/reaching.ts";
import { shareOf } from "../page/settings.ts";
import { type Actions, takePress } from "./actions.ts";
import { type FlatHands, FlatTool } from "./flat-tool.ts";
import type { ToolControls } from "./tool.ts";
import { findUseTarget, type UseTarget } from "./use-target.ts";

/** A press of the use button counts for this long, so that one made a moment early still works. */
const USE_TICKS = toTicks(0.35);

/** Radians. A throw leaves a little above the line of sight, so that it arcs onto what is looked at. */
const THROW_LOFT = 0.35;
/** The share of a stick's travel that winds a crank. */
const WINDING_PUSH = 0.3;

const STEEPEST_LOOK = 1.45;

/** Turns a flat screen's actions into an intent. The use button moves the hand that a headset would track. */
export class FlatPlayer {
  yaw = 0;
  pitch = 0;
  useTarget: UseTarget | undefined;
  readonly tool: FlatHands | undefined;
  #useTicks = 0;

  constructor(controls?: ToolControls, hands?: FlatHands) {
    this.tool = hands ?? (controls && new FlatTool(controls));
  }

  /** Called every frame, not every tick, so that the view never lags the mouse. */
  look(actions: Actions): void {
    const sensitivity = shareOf("sensitivity");
    this.yaw += actions.turn * sensitivity;
    this.pitch = clamp(this.pitch + actions.tilt * sensitivity, -STEEPEST_LOOK, STEEPEST_LOOK);
    actions.turn = actions.tilt = 0;
  }

  writeIntent(world: World, player: Entity, actions: Actions): void {
    const { Intent, Holding, Member } = world.components;
    const intent = Intent.get(player);
    const [x, z] = [forwardX(this.yaw), forwardZ(this.yaw)];
    const scale = 1 / Math.max(1, Math.hypot(actions.forward, actions.right));
    intent.moveX = (actions.forward * x - actions.right * z) * scale;
    intent.moveZ = (actions.forward * z + actions.right * x) * scale;
    intent.yaw = this.yaw;
    intent.pitch = this.pitch;
    intent.eyes = PLAYER.eyeHeight;
    intent.hands[LEFT].grip = false;
    intent.jump = takePress(actions, "jump");
    intent.reset = takePress(actions, "reset");
    intent.toss.x = intent.toss.y = intent.toss.z = 0;
    restHands(intent);

    this.useTarget = findUseTarget(world, player, this.yaw);
    if (this.tool) this.tool.write(intent, actions, world, player);
    else if (Holding.targetOf(player) === NONE) this.#reach(world, player, intent, actions);
    else if (Member.get(Holding.targetOf(player)).traits.handle) this.#work(world, player, intent, actions);
    else this.#hold(world, player, intent, actions);
  }

  #reach(world: World, player: Entity, intent: Intent, actions: Actions): void {
    takePress(actions, "throw");
    this.#useTicks = takePress(actions, "use") ? USE_TICKS : Math.max(0, this.#useTicks - 1);
    const useTarget = this.#useTicks > 0 ? this.useTarget : undefined;
    if (useTarget) reachFor(world, player, useTarget.thing, intent);
    intent.hands[RIGHT].grip = useTarget !== undefined && useTarget.verb !== "touch";
    // Facing a throw is all that it takes to catch it.
    const { Pose } = world.components;
    const incoming = incomingItem(world, player);
    if (incoming && ahead(Pose.get(player), Pose.get(incoming)) > -PLAYER.radius)
      reachToCatch(world, player, incoming, intent);
  }

  /** At a crank, forward and back wind it in place of walking. A lever that stays down is let go of. */
  #work(world: World, player: Entity, intent: Intent, actions: Actions): void {
    takePress(actions, "throw");
    this.#useTicks = 0;
    if (this.useTarget?.verb === "winding" && Math.abs(actions.forward) >= Math.abs(actions.right))
      intent.moveX = intent.moveZ = 0;
    workHandle(
      world,
      player,
      intent,
      Math.abs(actions.forward) > WINDING_PUSH ? Math.sign(actions.forward) : 0,
    );
    const { Holding, Lever, Signal } = world.components;
    const handle = Holding.targetOf(player);
    const isDone = Lever.find(handle)?.staysOn && Signal.get(handle).on;
    intent.hands[RIGHT].grip = !takePress(actions, "use") && !isDone;
  }

  #hold(world: World, player: Entity, intent: Intent, actions: Actions): void {
    const used = takePress(actions, "use");
    const thrown = takePress(actions, "throw");
    this.#useTicks = 0;
    holdOut(intent);
    const { verb, thing = NONE } = this.useTarget ?? {};
    if (verb === "let-go" || (used && verb === "fill")) reachFor(world, player, thing, intent);
    if (used && verb === "put") reachOver(world, player, dropPoint(world, player, thing), intent);
    if (thrown) {
      this.#aimThrow(intent);
      assistThrow(world, player, intent);
    }
    intent.hands[RIGHT].grip = !thrown && (!used || verb === "fill" || verb === "wait");
  }

  #aimThrow({ toss }: Intent): void {
    const elevation = this.pitch + THROW_LOFT;
    toss.x = forwardX(this.yaw) * Math.cos(elevation) * PLAYER.throwSpeed;
    toss.y = Math.sin(elevation) * PLAYER.throwSpeed;
    toss.z = forwardZ(this.yaw) * Math.cos(elevation) * PLAYER.throwSpeed;
  }
}
