import { Group, Mesh, MeshBasicMaterial, type Ray, RingGeometry, Vector3 } from "three";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { ToolControls } from "../input/tool.ts";
import type { UseTarget } from "../input/use-target.ts";
import type { Menus } from "../menus/menus.ts";
import { settings } from "../page/settings.ts";
import type { View } from "../view/view.ts";
import type { XrBody, XrParts } from "./body.ts";
import { Vignette } from "./vignette.ts";
import { WristMap } from "./wrist-map.ts";
import { XrPlayer } from "./xr-player.ts";

/** A body that gets about by stick and teleport, and takes the play area with it. */
export class SteeredBody implements XrBody {
  readonly root = new Group();
  readonly player: XrPlayer;
  readonly map = new WristMap();
  readonly vignette = new Vignette();
  readonly #view: View;
  readonly #menus: Menus;
  readonly #parts: XrParts;
  readonly #target = new Mesh(
    new RingGeometry(0.24, 0.32, 24).rotateX(-Math.PI / 2).translate(0, 0.06, 0),
    new MeshBasicMaterial({ color: "#7fe8ff" }),
  );
  readonly #feet = new Vector3();
  /** The posture for which the play area was last centred. */
  #centredFor: string | undefined;
  /** The way to face once the headset has said where the head is. */
  #firstHeading: number | undefined;

  constructor(view: View, menus: Menus, parts: XrParts, controls?: ToolControls) {
    this.player = new XrPlayer(parts.tracking, controls);
    this.#view = view;
    this.#menus = menus;
    this.#parts = parts;
    this.#target.visible = false;
    if (this.player.tool) this.root.add(this.player.tool.root, this.map.mesh);
    view.camera.add(this.vignette.mesh);
    view.scene.add(this.#target);
  }

  get useTarget(): UseTarget | undefined {
    return this.player.useTarget;
  }

  get toolSide(): number | undefined {
    return this.player.tool?.side;
  }

  get heading(): number {
    return this.#firstHeading ?? this.player.area.heading;
  }

  began(_session: XRSession, heading: number): void {
    this.#centredFor = undefined;
    this.#firstHeading = heading;
  }

  ended(): void {
    this.player.teleport.cancel();
    this.#target.visible = this.vignette.mesh.visible = false;
  }

  recentred(): void {
    this.#centredFor = undefined;
  }

  follow(): void {
    if (!this.#parts.tracking.hasPose) return;
    const { area } = this.player;
    const { posture } = settings.value;
    if (posture !== this.#centredFor) {
      area.recentre(posture === "seated");
      this.#parts.panels.recentre();
    }
    if (this.#firstHeading !== undefined) area.heading = this.#firstHeading;
    this.#centredFor = posture;
    this.#firstHeading = undefined;
    area.limitLean();
  }

  read(seconds: number, inMenu: boolean): void {
    if (this.#parts.tracking.hasPose) this.#readTool(seconds);
    if (inMenu) this.player.interrupt();
    else this.player.read(seconds);
  }

  writeIntent(world: World, player: Entity, inMenu: boolean): void {
    this.player.writeIntent(world, player, this.#feet, inMenu);
  }

  placeRig(feet: Vector3, blend: number, seconds: number): void {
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

  askForReset(): void {
    this.player.wantsReset = true;
  }

  faceForward(yaw: number): void {
    this.player.teleport.cancel();
    if (this.#firstHeading !== undefined) this.#firstHeading = yaw;
    this.player.area.heading = yaw;
    this.player.area.isDucked = false;
  }

  #readTool(seconds: number): void {
    const { tool } = this.player;
    if (!tool) return;
    const { isOpen, hud } = this.#menus;
    const { tracking } = this.#parts;
    tool.read(isOpen);
    this.map.update(
      // It would cover the place that a teleport is aimed at.
      isOpen || this.player.teleport.target ? undefined : hud.value?.map,
      tracking.hands[1 - tool.side],
      tracking,
      seconds,
    );
  }
}
