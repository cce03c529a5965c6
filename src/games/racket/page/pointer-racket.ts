import { MathUtils, Plane, Raycaster, Vector2, Vector3 } from "three";
import { clamp } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { Entity } from "../../../../ecs/core/store.ts";
import type { World } from "../../../../ecs/core/world.ts";
import {
  findMeeting,
  findStroke,
  type Meeting,
  poseOnStroke,
  type Stroke,
} from "../../../../ecs/games/racket/agents/stroke.ts";
import type { Court } from "../../../../ecs/games/racket/court.ts";
import { gymOf, type Served } from "../../../../ecs/games/racket/gym.ts";
import type { Swing } from "../../../../ecs/games/racket/physics/swing.ts";
import type { ScreenDevice } from "../../../input/device.ts";
import { ScreenPointer } from "../../../input/screen-pointer.ts";
import type { DeviceKind } from "../../../menus/controls.ts";
import type { PageParts } from "../../../page/game-page.ts";
import type { CourtSet } from "../view/court-set.ts";
import { screenEyeOf } from "../view/screen-eye.ts";
import { heartSensor } from "./heart-sensor.ts";

/** How near the pointer has to be, in the racket's diameters. A screen gives no depth, so it is more than the face. */
const NEAR = 2.2;

/** Where a ball goes that is met at the edge of that: in half widths across, and in half lengths from `depth`. Both are out. */
const AIM = { across: 1.4, along: 0.6, depth: 0.62 };

/** The camera's radians, and its greatest zoom. */
const VIEW = { pitch: -0.27, zoom: 1.75 };

/** Half screens a second upwards that give the hardest stroke. */
const FLICK = 4;

/** Seconds: before a ball is met from which the pointer counts, and for which the racket is seen to follow through. */
const READY = 2.5 * SECONDS_PER_TICK;
const FOLLOW = 0.16;

/** Play on a screen. The pointer is the racket: it swings by itself at a ball that comes to it, and where it is decides the aim. */
export class PointerRacket implements ScreenDevice {
  heading = 0;
  readonly useTarget = undefined;
  readonly pointer: ScreenPointer;
  readonly #parts: PageParts;
  readonly #caster = new Raycaster();
  readonly #meetings = new WeakMap<Served, Meeting | undefined>();
  #stroke: (Stroke & { ball: Served }) | undefined;

  constructor(parts: PageParts) {
    this.#parts = parts;
    this.pointer = new ScreenPointer(parts.view.canvas, parts.menus);
  }

  get attended(): boolean {
    return !document.hidden;
  }

  get kind(): DeviceKind {
    return this.pointer.device;
  }

  read(seconds: number): void {
    this.pointer.poll(seconds);
    this.#caster.setFromCamera(new Vector2(this.pointer.x, this.pointer.y), this.#parts.view.camera);
  }

  writeIntent(world: World, player: Entity): void {
    const { Served, Intent } = world.components;
    const now = world.tick * SECONDS_PER_TICK;
    const { court } = gymOf(world);
    for (const entity of Served.entities) {
      const ball = Served.get(entity);
      if (ball === this.#stroke?.ball || (ball.phase !== "coming" && ball.phase !== "bounced")) continue;
      if (!this.#meetings.has(ball)) this.#meetings.set(ball, findMeeting(court, ball, now));
      const meeting = this.#meetings.get(ball);
      const left = (meeting?.time ?? 0) - now;
      if (meeting && left < READY && left > SECONDS_PER_TICK / 2) this.#swingAt(court, ball, meeting);
    }
    const intent = Intent.get(player);
    intent.swing = this.#swingAround(now);
    intent.leeway = undefined;
    heartSensor.writeIntent(world);
  }

  placeCamera(_feet: Vector3, blend: number): void {
    const { view, party, play } = this.#parts;
    const { world } = party.session;
    const { court } = gymOf(world);
    const [set, { rig, camera }] = [view.set as CourtSet, view];
    const { y, z, plane, widest } = screenEyeOf(court);
    rig.position.set(0, 0, 0);
    rig.rotation.y = 0;
    camera.position.set(0, y, z);
    camera.rotation.set(VIEW.pitch, 0, 0);
    // So that the widest ball is just on the screen when it is met.
    const zoom = Math.min(
      VIEW.zoom,
      (camera.aspect * Math.tan(MathUtils.degToRad(camera.fov / 2)) * (z - plane)) / widest,
    );
    if (zoom !== camera.zoom) Object.assign(camera, { zoom }).updateProjectionMatrix();

    const ahead = this.#parts.menus.isOpen ? 0 : blend * SECONDS_PER_TICK;
    const now = world.tick * SECONDS_PER_TICK;
    for (const at of set.present(ahead, this.#swingAround(now))) play("stroke", at);
    const { position, rotation } = set.racket;
    this.#caster.ray.intersectPlane(new Plane(new Vector3(0, 0, -1), plane), position);
    const stroke = this.#stroke;
    const swung = stroke ? clamp(1 - Math.abs(now + ahead - stroke.time) / FOLLOW, 0, 1) : 0;
    if (stroke) position.lerp(poseOnStroke(stroke, now + ahead).at, swung);
    set.racket.visible = true;
    rotation.set(Math.PI / 2 + (0.7 * position.x) / widest, Math.PI / 2, 0, "YXZ");
    set.racket.rotateZ(0.7 * swung);
  }

  feel(): void {
    // A screen has no haptics.
  }

  takePointing(): undefined {
    return undefined;
  }

  takeControl(): void {
    this.pointer.isActive = true;
  }

  releaseControl(): void {
    this.pointer.isActive = false;
  }

  askForReset(): void {
    // A drill has no rooms.
  }

  faceForward(): void {
    this.#stroke = undefined;
  }

  #swingAt(court: Court, ball: Served, meeting: Meeting): void {
    const { ray } = this.#caster;
    // The eye has the ball where it is, a moment before it is met.
    const [offset] = [ball.at, meeting.ball.at]
      .map((at) => new Vector3().copy(at))
      .map((at) =>
        at
          .clone()
          .sub(ray.closestPointToPoint(at, new Vector3()))
          .divideScalar(NEAR * court.racket.diameter),
      )
      .sort((a, b) => a.length() - b.length());
    if (offset.length() > 1) return;
    const { width, length } = court.table;
    const target = {
      x: (AIM.across * offset.x * width) / 2,
      z: (-(AIM.depth + AIM.along * offset.y) * length) / 2,
    };
    this.#stroke = { ...findStroke(court, meeting, target, clamp(this.pointer.rise / FLICK, 0, 1)), ball };
  }

  /** The racket is solid only as it meets its ball. */
  #swingAround(now: number): Swing {
    const stroke = this.#stroke;
    if (!stroke || now > stroke.time + SECONDS_PER_TICK) return [];
    return [now, now + SECONDS_PER_TICK].map((time) => poseOnStroke(stroke, time));
  }
}
