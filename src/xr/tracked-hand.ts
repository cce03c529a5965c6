import { Quaternion, Ray, Vector3, type Vector3Like } from "three";
import { type Bindings, bindingsFor, FINGERS, LOOK_AND_PINCH } from "./bindings.ts";
import { Controller } from "./controller.ts";
import { Fingers } from "./fingers.ts";
import type { Pinch } from "./pinches.ts";
import { Switch } from "./switch.ts";

/** Seconds over which a hand's velocity is averaged for a throw. */
const THROW_WINDOW = 0.04;

/** Seconds out of sight after which it lets go. A bare hand often hangs where the cameras cannot see it. */
const PATIENCE = { controller: 1, fingers: 5 };

/** What the session has for one hand on this frame. */
export interface HandInput {
  source: XRInputSource | undefined;
  pinch: Pinch | undefined;
  /** False for the one of a pair that only walks. */
  turns: boolean;
}

/** A controller or a bare hand, in the play area's own space. Briefly out of sight, it stays as it was last seen. */
export class TrackedHand {
  /** Only while it is in sight. */
  source: XRInputSource | undefined;
  bindings: Bindings | undefined;
  pinch: Pinch | undefined;
  /** It has been out of sight too long, and was opened without the player's meaning it. */
  lost = false;
  /** Its ray is that of its last pinch, which comes from the eyes. */
  looks = false;
  readonly position = new Vector3(0, 1, 0);
  readonly orientation = new Quaternion();
  /** Of something that is held in the fist: its -z goes out past the thumb, and its x through the palm. */
  readonly grip = new Quaternion();
  /** m/s. */
  readonly velocity = new Vector3();
  readonly ray = new Ray();
  /** Rightwards and forwards, from -1 to 1. */
  readonly stick = { x: 0, y: 0 };
  /** The trigger, or a pinch. */
  readonly select = new Switch();
  /** The grip button, or a fist. */
  readonly squeeze = new Switch();
  /** The grip button, or a fist that is fully closed. */
  readonly clench = new Switch();
  readonly jump = new Switch();
  readonly menu = new Switch();
  readonly #controller = new Controller();
  #fingers = new Fingers();
  #unseenSeconds = 0;

  /** It has nothing to steer with, and so plays by gesture. */
  get bare(): boolean {
    return this.bindings !== undefined && !this.bindings.steering;
  }

  get closed(): boolean {
    return this.select.down || this.squeeze.down;
  }

  read({ source, pinch, turns }: HandInput, frame: XRFrame, space: XRReferenceSpace, seconds: number): void {
    if (source) this.bindings = bindingsFor(source);
    else if (pinch) this.bindings = LOOK_AND_PINCH;
    if (pinch && pinch !== this.pinch) this.select.cancel();
    this.pinch = pinch;
    const hasJoints = !source?.hand || this.#fingers.read(source.hand, frame, space, pinch !== undefined);
    this.looks = pinch !== undefined || (this.looks && !this.#fingers.pinch && !(source && !source.hand));
    this.#locate(hasJoints ? source : undefined, frame, space, seconds);

    // Under the system's own menu nothing has a pose, and nothing is wrong.
    if (this.source) this.#unseenSeconds = 0;
    else if (frame.session.visibilityState !== "visible-blurred") this.#unseenSeconds += seconds;
    this.lost = this.#unseenSeconds > PATIENCE[this.bindings === FINGERS ? "fingers" : "controller"];
    this.#readSwitches(source, turns, seconds);
    if (this.lost) this.#letGo();
    if (this.lost && !source) this.bindings = undefined;
  }

  /** As when a session starts. */
  reset(): void {
    this.#letGo();
    this.source = this.bindings = this.pinch = undefined;
    this.looks = false;
    this.stick.x = this.stick.y = 0;
  }

  #letGo(): void {
    this.select.cancel();
    this.squeeze.cancel();
    this.clench.cancel();
    this.velocity.set(0, 0, 0);
    if (this.#fingers.pinch || this.#fingers.fist) this.#fingers = new Fingers();
  }

  #locate(source: XRInputSource | undefined, frame: XRFrame, space: XRReferenceSpace, seconds: number): void {
    const { pinch } = this;
    const aim = source && frame.getPose(source.targetRaySpace, space)?.transform;
    if (source && aim) {
      const grip = (source.gripSpace && frame.getPose(source.gripSpace, space)?.transform) ?? aim;
      this.#moveTo(grip.position, source, seconds);
      this.grip.set(grip.orientation.x, grip.orientation.y, grip.orientation.z, grip.orientation.w);
      this.orientation.set(aim.orientation.x, aim.orientation.y, aim.orientation.z, aim.orientation.w);
      if (!this.looks) {
        this.ray.origin.copy(aim.position);
        this.ray.direction.set(0, 0, -1).applyQuaternion(this.orientation);
      }
    } else if (pinch) {
      // Once it has ended it moves no more, which would slow the throw that ended it.
      if (!pinch.ended || this.source !== pinch.source) this.#moveTo(pinch.position, pinch.source, seconds);
      this.grip.copy(this.orientation.copy(pinch.orientation));
    } else this.source = undefined;
    if (pinch) this.ray.copy(pinch.ray);
  }

  #moveTo(position: Vector3Like, source: XRInputSource, seconds: number): void {
    const velocity = new Vector3().subVectors(position, this.position).divideScalar(Math.max(seconds, 1e-3));
    // What has only just come into sight did not fly here.
    if (source !== this.source) this.velocity.set(0, 0, 0);
    else this.velocity.lerp(velocity, 1 - Math.exp(-seconds / THROW_WINDOW));
    this.position.copy(position);
    this.source = source;
  }

  /** A controller's buttons still work while it has no pose. */
  #readSwitches(source: XRInputSource | undefined, turns: boolean, seconds: number): void {
    const { bindings, pinch } = this;
    const gamepad = source?.hand ? undefined : source?.gamepad;
    const controller = gamepad ? this.#controller : undefined;
    if (gamepad && bindings) this.#controller.read(gamepad, bindings, turns, seconds);
    const fingers = source?.hand ? this.#fingers : undefined;
    this.select.set(pinch?.down ?? controller?.select ?? fingers?.pinch ?? this.select.down);
    this.squeeze.set(controller?.squeeze ?? fingers?.fist ?? (this.squeeze.down && !pinch));
    this.clench.set(controller?.squeeze ?? fingers?.isClenched ?? (this.clench.down && !pinch));
    this.jump.set(controller?.jump ?? false);
    this.menu.set(controller?.menu ?? false);
    this.stick.x = controller?.stick.x ?? 0;
    this.stick.y = controller?.stick.y ?? 0;
  }
}
