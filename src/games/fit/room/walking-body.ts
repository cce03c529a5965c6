import { Group, Ray, Vector3 } from "three";
import { InputError } from "../../../../ecs/content/problems.ts";
import { distance } from "../../../../ecs/core/math.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { type FitLevel, siteOf } from "../../../../ecs/games/fit/level.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import { angleOf, compose, toPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { BLANK_SKETCH } from "../../../../ecs/games/fit/spaces/sketch.ts";
import type { Space } from "../../../../ecs/games/fit/spaces/space.ts";
import { type SpaceFile, toPlace, toPoint } from "../../../../ecs/games/fit/spaces/space-file.ts";
import { isInside } from "../../../../ecs/space/plans/walls.ts";
import { aimAlong, aimAtSight } from "../../../input/tool.ts";
import type { Button, Panel } from "../../../menus/panel.ts";
import type { BodyParts } from "../../../page/game-page.ts";
import { holdingSide, mainSide } from "../../../xr/bindings.ts";
import type { XrBody } from "../../../xr/body.ts";
import { pulse } from "../../../xr/haptics.ts";
import { RealFloor } from "../../../xr/real-floor.ts";
import { buildLaserGun } from "../view/laser-gun.ts";
import { OutlineView } from "./outline-view.ts";
import { ROOM_FEATURES, RoomSensor } from "./room-sensor.ts";
import { type Doubt, RoomSetup } from "./room-setup.ts";
import { SetupPanels } from "./setup-panels.ts";
import { Warnings } from "./warnings.ts";
import { WristBoards } from "./wrist-boards.ts";

/** A head that moves further than this in a frame, in metres and m/s, did not walk there: the headset has found itself elsewhere. */
const LEAP = { metres: 0.3, speed: 5 };

/** Metres that the player may have moved since a level grew round them, before it is grown again as they start. */
const STAYED = 0.2;

/** Ticks between pulses of a hand that is warned in full. */
const BUZZ_TICKS = 10;

/** A player who really walks. The level is shown, and played, only while it is known to fit the room that they have confirmed. */
export class WalkingBody implements XrBody {
  readonly wishes = { passthrough: true, features: ROOM_FEATURES };
  readonly setup = new RoomSetup((file) => this.#open(file));
  readonly floor: RealFloor;
  readonly outline = new OutlineView();
  readonly boards = new WristBoards();
  readonly root = new Group();
  readonly #parts: BodyParts;
  readonly #panels: SetupPanels;
  readonly #warnings = new Warnings();
  readonly #gun = buildLaserGun();
  /** Where the head was on the last frame, if that is known, and its step since. */
  #head: Vector3 | undefined;
  readonly #step = new Vector3();
  /** The hand that marked last. */
  #marker = mainSide();

  constructor(parts: BodyParts) {
    this.#parts = parts;
    this.floor = new RealFloor(parts.tracking);
    this.#panels = new SetupPanels(this.setup, parts.tracking);
    this.root.add(this.outline.root, this.boards.root, this.#gun);
  }

  get toolSide(): number | undefined {
    return playAreaOf(this.#world).level.play === "robots"
      ? holdingSide(this.#parts.tracking.hands)
      : undefined;
  }

  get heading(): number {
    return this.floor.heading;
  }

  get #world(): World {
    return this.#parts.party.session.world;
  }

  /** A level's own drawing is never walked, since only the synthesizer is known to keep the margin. */
  get #isFitted(): boolean {
    const { level } = playAreaOf(this.#world);
    return this.setup.step.name === "ready" && level.space === this.setup.room?.file && !level.drawing;
  }

  demand(): Panel | undefined {
    return this.#panels.build();
  }

  buttons(): Button[] {
    const label = this.setup.isKept ? "Check the room" : "Check the room (not stored)";
    return this.setup.step.name === "ready" ? [{ label, press: () => this.#stop("asked") }] : [];
  }

  began(session: XRSession): void {
    const { space } = playAreaOf(this.#world).level;
    session.addEventListener(
      "visibilitychange",
      () => session.visibilityState === "hidden" && this.#stop("away"),
    );
    this.#head = undefined;
    this.setup.begin(new RoomSensor(session), typeof space === "string" ? undefined : space);
    this.#parts.menus.open();
  }

  ended(): void {
    this.setup.end();
    this.#hideLevel(false);
  }

  recentred(): void {
    this.#head = undefined;
    this.#parts.panels.recentre();
    this.#stop("recentred");
  }

  follow(frame: XRFrame, space: XRReferenceSpace, seconds: number): void {
    const { head, isLocated } = this.#parts.tracking;
    const metres = this.#step.subVectors(head, this.#head ?? head).length();
    const hasLeapt = metres > Math.max(LEAP.metres, LEAP.speed * seconds);
    if (hasLeapt || (!isLocated && (this.#head || this.setup.step.name === "ready"))) this.#stop("lost");
    this.#head = isLocated ? (this.#head ?? new Vector3()).copy(head) : undefined;
    const { step, room, placement } = this.setup;
    // Past the outline there is nothing left to warn with. A head may well lean over furniture.
    if (step.name === "ready" && room?.space && !isInside(room.space.walls, toPlan(placement, head)))
      this.#stop("outside");
    if (this.setup.step.name === "ready") return;
    this.setup.sensor?.watch(frame, space, seconds);
    if (isLocated) this.setup.update(seconds);
  }

  read(seconds: number): void {
    const { tracking, menus } = this.#parts;
    const isReady = this.setup.step.name === "ready";
    if (isReady) this.#fit();
    else this.#readMarks();
    const { room, placement, shown } = this.setup;
    if (isReady && room?.space)
      this.#warnings.judge(room.space, placement, tracking, this.#step, seconds, this.outline.near);
    else for (const near of this.outline.near) near.w = 0;
    this.outline.update(shown, placement, !isReady);
    this.#stretchBand();
    this.boards.update(menus.isOpen ? undefined : this.#world, tracking, seconds);
    const holder = menus.isOpen ? undefined : tracking.hands[this.toolSide ?? -1];
    this.#gun.visible = holder?.source !== undefined;
    if (!holder) return;
    this.#gun.position.copy(holder.position);
    this.#gun.quaternion.copy(holder.orientation);
  }

  writeIntent(world: World, player: Entity): void {
    if (!this.#isFitted) return;
    const intent = world.components.Intent.get(player);
    const { toolSide, floor } = this;
    floor.writeIntent(world, player);
    for (const [side, hand] of this.#parts.tracking.hands.entries()) {
      const isUsed =
        toolSide === undefined
          ? hand.closed
          : side === toolSide && (hand.bare ? hand.closed : hand.select.down);
      intent.hands[side].grip = isUsed && hand.source !== undefined;
      if (side !== toolSide) continue;
      const direction = floor.directionOf(hand.ray.direction);
      // A ray that the eyes aim does not start at the hand.
      if (hand.looks)
        aimAtSight(intent, floor.placeOf(hand.position), new Ray(floor.placeOf(hand.ray.origin), direction));
      else aimAlong(intent, direction);
    }
  }

  feel(world: World, player: Entity): void {
    const { hands } = this.#parts.tracking;
    const { near } = this.outline;
    for (const [side, hand] of hands.entries()) {
      if (world.tick % BUZZ_TICKS === 0 && Math.max(near[0].w, near[1 + side].w) === 1) pulse(hand, "strain");
      for (const { type, subject } of world.events) {
        if (type === "zapped") pulse(hand, "caught");
        else if (type === "fired" && subject === player && side === this.toolSide) pulse(hand, "rung");
      }
    }
  }

  placeRig(): void {
    this.floor.placeRig(this.#parts.view.rig);
    // Here, since the level may have changed during this frame's ticks.
    this.#hideLevel(!this.#isFitted);
  }

  #hideLevel(isHidden: boolean): void {
    const { set } = this.#parts.view;
    if (set) set.isHidden = isHidden;
  }

  /** At once: the world waits while a menu is open. */
  #stop(doubt: Doubt): void {
    this.setup.doubt(doubt);
    this.#parts.menus.open();
  }

  #open(space: SpaceFile): Space | string {
    const { content } = this.#world;
    try {
      const refuse = (_path: unknown, message: string): never => {
        throw new InputError(`This cannot be played in: ${message}`);
      };
      return siteOf(content, { ...playAreaOf(this.#world).level, space }, refuse).survey.space;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }

  /** Has the level grown in the confirmed room, round the player, and lays the real floor over it. */
  #fit(): void {
    const { tracking, menus, party } = this.#parts;
    const { room, placement } = this.setup;
    const { level } = playAreaOf(this.#world);
    // One that is over may still have a study's answers to record.
    if (!room || (party.session.finished && !this.#isFitted)) return;
    const standing = toPlan(placement, tracking.head);
    const hasMoved = !level.standing || distance(toPoint(level.standing), standing) > STAYED;
    if (!this.#isFitted || (this.#world.tick === 0 && !menus.isOpen && hasMoved)) {
      // This level may have a wider margin than the one that the room was confirmed for.
      if (typeof this.#open(room.file) === "string") {
        this.setup.use(room.file, "hand");
        menus.open();
        return;
      }
      const fitted: FitLevel = {
        ...level,
        space: room.file,
        standing: toPlace(standing),
        drawing: undefined,
      };
      if (this.#world.tick > 0) menus.started = false;
      party.hosting?.play(fitted);
    }
    const plan = compose(placement, playAreaOf(this.#world).site.survey.alignment);
    const { x, z } = toPlan(plan, { x: 0, z: 0 });
    this.floor.origin.set(x, 0, z);
    this.floor.yaw = plan.angle;
  }

  /** A press marks where the hand is, unless it is pointing at a button. */
  #readMarks(): void {
    const { tracking, panels } = this.#parts;
    for (const [side, hand] of tracking.hands.entries()) {
      if (!hand.select.pressed || !hand.source || !tracking.isLocated || panels.menu.pick(hand.ray)?.button)
        continue;
      const { step } = this.setup;
      this.setup.mark(hand.position);
      this.#marker = side;
      if (step !== this.setup.step) pulse(hand, "touched");
    }
  }

  #stretchBand(): void {
    const { step, placement } = this.setup;
    const { first: from, angle } = step.name === "drawing" ? step.sketch : BLANK_SKETCH;
    const { position } = this.#parts.tracking.hands[this.#marker];
    const to = { ...toPlan(placement, position), y: position.y };
    this.outline.stretch(from && { from, to, angle: angle ?? angleOf({ from, to }) });
  }
}
