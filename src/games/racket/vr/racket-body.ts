import { Euler, Group, MathUtils, Quaternion, Vector3 } from "three";
import { LEFT } from "../../../../ecs/core/intent.ts";
import { clamp, yawOf } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import type { Court } from "../../../../ecs/games/racket/court.ts";
import { gymOf } from "../../../../ecs/games/racket/gym.ts";
import { wallsOfRing } from "../../../../ecs/space/plans/walls.ts";
import type { Button } from "../../../menus/panel.ts";
import { settingButton } from "../../../menus/settings-panel.ts";
import type { BodyParts } from "../../../page/game-page.ts";
import { settings } from "../../../page/settings.ts";
import { holdingSide } from "../../../xr/bindings.ts";
import type { XrBody } from "../../../xr/body.ts";
import { Boundary } from "../../../xr/boundary.ts";
import { pulse } from "../../../xr/haptics.ts";
import { RealFloor } from "../../../xr/real-floor.ts";
import { heartSensor } from "../page/heart-sensor.ts";
import { playedInVr } from "../page/results.ts";
import type { CourtSet } from "../view/court-set.ts";
import { chooseStance, roomToSides, type Stance } from "./stance.ts";
import { SwingTrack } from "./swing-track.ts";

/** Metres of the eyes of someone whom a table's own height suits, and the least and the most share of it that others get. */
const USUAL_EYES = 1.62;
const TABLE_SHARES = { least: 0.7, most: 1.12 };

/** Metres that a racket's edge is kept from the boundary. */
const SPARE = 0.2;

const UP = new Vector3(0, 1, 0);

/** A player who really stands at the table, with the racket in a tracked hand. */
export class RacketBody implements XrBody {
  readonly root = new Group();
  readonly wishes = { features: ["bounded-floor"] };
  readonly floor: RealFloor;
  readonly #parts: BodyParts;
  readonly #track = new SwingTrack();
  #boundary: Boundary | undefined;
  /** What the table was placed for, and the metres of room to each side if there was a boundary. */
  #placed: { court: Court; stance: Stance; room: number | undefined } | undefined;

  constructor(parts: BodyParts) {
    this.#parts = parts;
    this.floor = new RealFloor(parts.tracking);
  }

  get toolSide(): number {
    return holdingSide(this.#parts.tracking.hands);
  }

  get heading(): number {
    return 0;
  }

  get #world(): World {
    return this.#parts.party.session.world;
  }

  get #set(): CourtSet {
    return this.#parts.view.set as CourtSet;
  }

  buttons(): Button[] {
    const place = { label: "Place the table", press: () => this.recentred() };
    return this.#boundary
      ? [place, ...(["handedness", "gripTilt", "gripTwist"] as const).map(settingButton)]
      : [];
  }

  began(session: XRSession): void {
    this.#boundary = new Boundary(session);
    this.#placed = undefined;
  }

  ended(): void {
    this.#boundary = undefined;
  }

  recentred(): void {
    this.#placed = undefined;
    this.#parts.panels.recentre();
    this.#parts.menus.open();
  }

  follow(frame: XRFrame, space: XRReferenceSpace): void {
    const { tracking } = this.#parts;
    const { court } = gymOf(this.#world);
    const hasNewBoundary = this.#placed?.room === undefined && this.#boundary?.space !== undefined;
    if (tracking.hasPose && (this.#placed?.court !== court || hasNewBoundary))
      this.#placeTable(court, this.#boundary?.outlineIn(frame, space));
    // Also in a menu, so that it can say whether the drill will be narrowed.
    const room = this.#placed?.room;
    this.#world.components.Intent.get(this.#world.players[0]).leeway =
      room === undefined ? undefined : room - court.racket.diameter / 2 - SPARE;

    const { racket } = this.#set;
    const hand = tracking.hands[this.toolSide];
    racket.visible = hand.source !== undefined;
    racket.quaternion.setFromAxisAngle(UP, this.floor.yaw).multiply(hand.grip).multiply(this.#grip());
    this.floor.placeOf(hand.position, racket.position);
    racket.translateZ(-court.racket.reach);
    const pose = {
      at: racket.position.clone(),
      normal: new Vector3(1, 0, 0).applyQuaternion(racket.quaternion),
    };
    this.#track.add(
      (frame.predictedDisplayTime ?? performance.now()) / 1000,
      racket.visible ? pose : undefined,
    );
  }

  read(): void {
    // All that it reads is the racket, before the menus.
  }

  writeIntent(world: World, player: Entity): void {
    this.floor.writeIntent(world, player);
    world.components.Intent.get(player).swing = this.#track.swing;
    heartSensor.writeIntent(world);
    playedInVr.add(world);
  }

  placeRig(_feet: Vector3, blend: number): void {
    const { view, menus, tracking, play } = this.#parts;
    const ticked = this.#world.tick * SECONDS_PER_TICK;
    const now = this.#track.keepTo(ticked + blend * SECONDS_PER_TICK);
    this.floor.placeRig(view.rig);
    for (const at of menus.isOpen
      ? this.#set.present(0, [])
      : this.#set.present(Math.max(0, now - ticked), this.#track.swing)) {
      play("stroke", at);
      pulse(tracking.hands[this.toolSide], "stroke");
    }
  }

  /** A twist is mirrored for a left hand, so that one setting suits both. */
  #grip(): Quaternion {
    const [tilt, twist] = [settings.value.gripTilt, settings.value.gripTwist].map((degrees) =>
      MathUtils.degToRad(Number.parseInt(degrees, 10)),
    );
    return new Quaternion().setFromEuler(new Euler(-tilt, 0, this.toolSide === LEFT ? -twist : twist));
  }

  /** In front of the player, or wherever their boundary has most room. In the middle of play it stays where it is. */
  #placeTable(court: Court, outline: Vector3[] | undefined): void {
    const { tracking, menus } = this.#parts;
    const { head, gaze } = tracking;
    const kept = this.#placed?.court === court && !menus.isOpen ? this.#placed.stance : undefined;
    const own = { x: head.x, z: head.z, yaw: yawOf(gaze.x, gaze.z) };
    const stance = kept ?? (outline ? chooseStance(outline, own, court.table.width) : own);
    this.#placed = { court, stance, room: outline && roomToSides(wallsOfRing(outline), stance) };
    if (kept) return;
    const share = clamp(head.y / USUAL_EYES, TABLE_SHARES.least, TABLE_SHARES.most);
    this.floor.yaw = -stance.yaw;
    this.floor.directionOf({ x: -stance.x, y: 0, z: -stance.z }, this.floor.origin);
    this.floor.origin.y = court.table.height * (1 - share);
    this.floor.origin.z += court.stance;
  }
}
