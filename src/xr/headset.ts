import { Group, Mesh, MeshBasicMaterial, type Ray, RingGeometry, Vector3 } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Device } from "../input/device.ts";
import type { ToolControls } from "../input/tool.ts";
import type { UseTarget } from "../input/use-target.ts";
import type { DeviceKind } from "../menus/controls.ts";
import type { Menus } from "../menus/menus.ts";
import { settings } from "../page/settings.ts";
import type { View } from "../view/view.ts";
import { FINGERS, type InHands, LOOK_AND_PINCH } from "./bindings.ts";
import { feelTick } from "./haptics.ts";
import { OwnHands } from "./own-hands.ts";
import { startSession } from "./start-session.ts";
import { Tracking } from "./tracking.ts";
import { Vignette } from "./vignette.ts";
import { Wearing } from "./wearing.ts";
import { WristMap } from "./wrist-map.ts";
import { XrMenus } from "./xr-menus.ts";
import { XrPlayer } from "./xr-player.ts";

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
  readonly player: XrPlayer;
  readonly map = new WristMap();
  readonly panels: XrMenus;
  readonly vignette = new Vignette();
  readonly #view: View;
  readonly #menus: Menus;
  readonly #screen: Screen;
  readonly #wearing = new Wearing();
  /** What is drawn in the play area's own space. */
  readonly #root = new Group();
  readonly #hands = new OwnHands();
  readonly #target = new Mesh(
    new RingGeometry(0.24, 0.32, 24).rotateX(-Math.PI / 2).translate(0, 0.06, 0),
    new MeshBasicMaterial({ color: "#7fe8ff" }),
  );
  readonly #feet = new Vector3();
  #session: XRSession | undefined;
  /** The posture for which the play area was last centred. */
  #centredFor: string | undefined;
  /** The way to face once the headset has said where the head is. */
  #firstHeading: number | undefined;
  #starting = false;

  constructor(view: View, menus: Menus, screen: Screen, controls?: ToolControls) {
    this.player = new XrPlayer(this.tracking, controls);
    this.#screen = screen;
    this.#view = view;
    this.#menus = menus;
    this.panels = new XrMenus(menus, this.tracking);
    this.#root.visible = this.#target.visible = false;
    view.rig.add(this.#root.add(this.#hands.root, this.panels.root));
    if (this.player.tool) this.#root.add(this.player.tool.root, this.map.mesh);
    view.camera.add(this.vignette.mesh);
    view.scene.add(this.#target);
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
    return this.player.useTarget;
  }

  async enter(): Promise<void> {
    if (this.#starting || this.presenting) return;
    this.#starting = true;
    try {
      this.#began(await startSession(this.#view.renderer.xr));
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
    // The gesture that closes a menu is part of it.
    const wasInMenu = this.#menus.isOpen;
    if (tracked) {
      this.#followHead();
      this.#root.visible = true;
      this.panels.update(seconds);
      this.#hands.update(this.tracking.hands, this.#menus.isOpen ? undefined : this.player.tool?.side);
      this.#readTool(seconds);
    }
    const foveation = FOVEATION[this.panels.showing ? "reading" : "playing"];
    if (foveation !== xr.getFoveation()) xr.setFoveation(foveation);
    if (wasInMenu || this.#menus.isOpen) this.player.interrupt();
    else this.player.read(seconds);
  }

  writeIntent(world: World, player: Entity, inMenu: boolean): void {
    this.player.writeIntent(world, player, this.#feet, inMenu);
  }

  feel(world: World, player: Entity): void {
    feelTick(world, player, this.tracking.hands);
  }

  placeCamera(feet: Vector3, blend: number, seconds: number): void {
    const { area, teleport, unfeltMotion } = this.player;
    area.placeRig(this.#view.rig, this.#feet.copy(teleport.waitingAt ?? feet), blend);
    this.#target.visible = teleport.destination !== undefined;
    if (teleport.destination) this.#target.position.copy(teleport.destination);
    const shielded = settings.value.vignette === "on" && !this.#menus.isOpen && !teleport.waitingAt;
    this.vignette.update(shielded ? unfeltMotion : 0, teleport.arrived, seconds);
    teleport.arrived = false;
  }

  takePointing(): Ray | undefined {
    const { pointing } = this.player;
    this.player.pointing = undefined;
    return pointing;
  }

  takeControl(): void {
    // A headset has no pointer to capture.
  }

  askForReset(): void {
    this.player.wantsReset = true;
  }

  faceForward(yaw = 0): void {
    this.player.teleport.cancel();
    if (this.#firstHeading !== undefined) this.#firstHeading = yaw;
    this.player.area.heading = yaw;
    this.player.area.isDucked = false;
  }

  #readTool(seconds: number): void {
    const { tool } = this.player;
    if (!tool) return;
    const { isOpen, hud } = this.#menus;
    tool.read(isOpen);
    this.map.update(
      // It would cover the place that a teleport is aimed at.
      isOpen || this.player.teleport.target ? undefined : hud.value?.map,
      this.tracking.hands[1 - tool.side],
      this.tracking,
      seconds,
    );
  }

  #followHead(): void {
    const { area } = this.player;
    const { posture } = settings.value;
    if (posture !== this.#centredFor) {
      area.recentre(posture === "seated");
      this.panels.recentre();
    }
    if (this.#firstHeading !== undefined) area.heading = this.#firstHeading;
    this.#centredFor = posture;
    this.#firstHeading = undefined;
    area.limitLean();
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
    space.addEventListener("reset", () => {
      this.#centredFor = undefined;
    });
    this.#session = session;
    this.#centredFor = undefined;
    this.#firstHeading = this.#screen.heading;
  }

  #ended(): void {
    this.#screen.heading = this.#firstHeading ?? this.player.area.heading;
    this.#session = undefined;
    this.tracking.reset();
    this.#wearing.reset();
    this.player.teleport.cancel();
    this.#root.visible = this.#target.visible = this.vignette.mesh.visible = false;
    this.#menus.open();
  }
}
