import { MathUtils, type Mesh, Ray, Vector3 } from "three";
import { PLAYER } from "../../ecs/core/rules.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { DeviceKind } from "../menus/controls.ts";
import type { Menus } from "../menus/menus.ts";
import { cycleSetting } from "../page/settings.ts";
import type { View } from "../view/view.ts";
import { createActions, type Press, takePress } from "./actions.ts";
import type { ScreenDevice } from "./device.ts";
import { FlatPlayer } from "./flat-player.ts";
import { type FlatHands, TOOL } from "./flat-tool.ts";
import { GamepadInput } from "./gamepad.ts";
import { KeyboardMouse } from "./keyboard-mouse.ts";
import type { ToolControls } from "./tool.ts";
import { TouchInput } from "./touch.ts";
import type { UseTarget } from "./use-target.ts";

/** How quickly, per second, the eye follows a player who gets down or up. */
const STOOPING = 10;

/** Play on a flat screen. */
export class DesktopInput implements ScreenDevice {
  readonly #view: View;
  readonly #actions = createActions();
  readonly #player: FlatPlayer;
  readonly #tool: Mesh | undefined;
  readonly #keyboard: KeyboardMouse;
  readonly #gamepad: GamepadInput;
  readonly touch: TouchInput;
  #eyes: number = PLAYER.eyeHeight;

  constructor(view: View, menus: Menus, controls?: ToolControls, hands?: FlatHands) {
    this.#view = view;
    this.#player = new FlatPlayer(controls, hands);
    this.#tool = controls?.buildModel();
    this.#tool?.position.set(TOOL.aside, -TOOL.below, -TOOL.ahead);
    if (this.#tool) view.screenOnly.add(this.#tool);
    this.#keyboard = new KeyboardMouse(view.canvas, this.#actions, () => menus.open());
    this.#gamepad = new GamepadInput(this.#actions, menus);
    this.touch = new TouchInput(view.canvas, this.#actions);
  }

  get attended(): boolean {
    return !document.hidden;
  }

  get kind(): DeviceKind {
    return this.#actions.device;
  }

  /** Radians. Setting it levels the view too. */
  get heading(): number {
    return this.#player.yaw;
  }

  set heading(radians: number) {
    this.#player.yaw = radians;
    this.#player.pitch = 0;
  }

  press(action: Press, holder?: PointerEvent): void {
    this.#actions[action] = true;
    if (holder) this.touch.holdUse(holder);
  }

  get useTarget(): UseTarget | undefined {
    return this.#player.useTarget;
  }

  read(seconds: number): void {
    this.#actions.forward = this.#actions.right = 0;
    this.#actions.using = false;
    this.#keyboard.poll(seconds);
    this.#gamepad.poll(seconds);
    this.touch.poll();
    this.#player.look(this.#actions);
    if (takePress(this.#actions, "mute")) cycleSetting("microphone");
  }

  writeIntent(world: World, player: Entity): void {
    this.#player.writeIntent(world, player, this.#actions);
  }

  feel(): void {
    // A keyboard has no haptics.
  }

  placeCamera(feet: Vector3, _blend: number, seconds: number): void {
    const { rig, camera } = this.#view;
    rig.position.copy(feet);
    rig.rotation.y = this.#player.yaw;
    this.#eyes = MathUtils.damp(this.#eyes, this.#player.tool?.eyes ?? PLAYER.eyeHeight, STOOPING, seconds);
    camera.position.set(0, this.#eyes, 0);
    camera.rotation.set(this.#player.pitch, 0, 0);
  }

  takePointing(): Ray | undefined {
    if (!takePress(this.#actions, "point")) return undefined;
    const { camera } = this.#view;
    return new Ray(camera.getWorldPosition(new Vector3()), camera.getWorldDirection(new Vector3()));
  }

  takeControl(): void {
    this.#keyboard.capture();
  }

  releaseControl(): void {
    this.touch.releaseUse();
    this.#keyboard.release();
  }

  askForReset(): void {
    this.#actions.reset = true;
  }

  faceForward(yaw = 0): void {
    this.heading = yaw;
    if (this.#player.tool) this.#player.tool.isLow = false;
  }
}
