import { Group, type Ray, type Vector3 } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Device } from "../input/device.ts";
import type { UseTarget } from "../input/use-target.ts";
import type { DeviceKind } from "../menus/controls.ts";
import type { Menus } from "../menus/menus.ts";
import type { View } from "../view/view.ts";
import { FINGERS, type InHands, LOOK_AND_PINCH } from "./bindings.ts";
import type { XrBody, XrParts } from "./body.ts";
import { feelTick } from "./haptics.ts";
import { OwnHands } from "./own-hands.ts";
import { startSession } from "./start-session.ts";
import { Tracking } from "./tracking.ts";
import { Wearing } from "./wearing.ts";
import { XrMenus } from "./xr-menus.ts";

/** How coarsely the edge of the view is drawn, from 0 to 1. three's own 1 blurs any text that is not dead ahead. */
const FOVEATION = { playing: 0.5, reading: 0 };

/** The flat screen, which hands over its view and takes it back. */
interface Screen {
  /** Radians. */
  heading: number;
}

/** Play in VR. */
export class Headset implements Device {
  available = false;
  /** Why VR could not be entered, if it could not. */
  trouble = "";
  readonly tracking = new Tracking();
  readonly panels: XrMenus;
  readonly body: XrBody;
  readonly #view: View;
  readonly #menus: Menus;
  readonly #screen: Screen;
  readonly #wearing = new Wearing();
  /** What is drawn in the play area's own space. */
  readonly #root = new Group();
  readonly #hands = new OwnHands();
  #session: XRSession | undefined;
  #starting = false;

  constructor(view: View, menus: Menus, screen: Screen, createBody: (parts: XrParts) => XrBody) {
    this.#screen = screen;
    this.#view = view;
    this.#menus = menus;
    this.panels = new XrMenus(menus, this.tracking);
    this.body = createBody({ tracking: this.tracking, panels: this.panels });
    this.#root.visible = false;
    view.rig.add(this.#root.add(this.#hands.root, this.panels.root, this.body.root));
    const check = async (): Promise<void> => {
      this.available = (await navigator.xr?.isSessionSupported("immersive-vr").catch(() => false)) ?? false;
    };
    navigator.xr?.addEventListener("devicechange", check);
    void check();
  }

  get presenting(): boolean {
    return this.#session !== undefined;
  }

  get attended(): boolean {
    return this.#session?.visibilityState !== "hidden" && !this.#wearing.takenOff;
  }

  get kind(): DeviceKind {
    return this.inHands.some((each) => each === FINGERS || each === LOOK_AND_PINCH) ? "hands" : "controllers";
  }

  get inHands(): InHands {
    return this.tracking.inHands;
  }

  get useTarget(): UseTarget | undefined {
    return this.body.useTarget;
  }

  async enter(): Promise<void> {
    if (this.#starting || this.presenting) return;
    this.#starting = true;
    try {
      this.#began(await startSession(this.#view.renderer.xr, this.body.wishes));
      this.trouble = "";
    } catch (error) {
      this.trouble = `VR could not start: ${(error as Error).message} Try again, or play on the screen.`;
    }
    this.#starting = false;
  }

  exit(): void {
    // It rejects only if it is already ending.
    this.#session?.end().catch(() => undefined);
  }

  read(seconds: number, frame: XRFrame | undefined): void {
    const { xr } = this.#view.renderer;
    const space = xr.getReferenceSpace();
    if (!frame || !space) return;
    const tracked = this.tracking.read(frame, space, seconds);
    this.#wearing.update(this.tracking, tracked, seconds);
    if (this.#wearing.takenOff) this.#pause();
    this.body.follow(frame, space, seconds);
    const wasInMenu = this.#menus.isOpen;
    if (tracked) {
      this.#root.visible = true;
      this.panels.update(seconds);
      this.#hands.update(this.tracking.hands, this.#menus.isOpen ? undefined : this.body.toolSide);
    }
    const foveation = FOVEATION[this.panels.showing ? "reading" : "playing"];
    if (foveation !== xr.getFoveation()) xr.setFoveation(foveation);
    this.body.read(seconds, wasInMenu || this.#menus.isOpen);
  }

  writeIntent(world: World, player: Entity, inMenu: boolean): void {
    this.body.writeIntent(world, player, inMenu);
  }

  feel(world: World, player: Entity): void {
    feelTick(world, player, this.tracking.hands);
    this.body.feel?.(world, player);
  }

  placeCamera(feet: Vector3, blend: number, seconds: number): void {
    this.body.placeRig(feet, blend, seconds);
  }

  takePointing(): Ray | undefined {
    return this.body.takePointing?.();
  }

  takeControl(): void {
    // A headset has no pointer to capture.
  }

  askForReset(): void {
    this.body.askForReset?.();
  }

  faceForward(yaw = 0): void {
    this.body.faceForward?.(yaw);
  }

  /** Off the head or under the system's own menu, the game should wait if it can. */
  #pause(): void {
    if (!this.#menus.isOpen) this.#menus.open();
  }

  #began(session: XRSession): void {
    const space = this.#view.renderer.xr.getReferenceSpace() as XRReferenceSpace;
    session.addEventListener("end", () => this.#ended());
    session.addEventListener(
      "visibilitychange",
      () => session.visibilityState !== "visible" && this.#pause(),
    );
    for (const type of ["selectstart", "selectend"] as const)
      session.addEventListener(type, (event) => this.tracking.pinches.note(event, space));
    space.addEventListener("reset", () => this.body.recentred());
    this.#session = session;
    this.body.began(session, this.#screen.heading);
  }

  #ended(): void {
    this.#screen.heading = this.body.heading;
    this.#session = undefined;
    this.tracking.reset();
    this.#wearing.reset();
    this.body.ended();
    this.#root.visible = false;
    this.#menus.open();
  }
}
