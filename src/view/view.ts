import { Group, MathUtils, Object3D, PerspectiveCamera, Scene, Vector3 } from "three";
import type { Seat } from "../../ecs/core/actors.ts";
import { SECONDS_PER_TICK } from "../../ecs/core/rules.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { findUseTarget, type UseTarget } from "../input/use-target.ts";
import type { Marker } from "../net/session.ts";
import { prefersCalm } from "../page/settings.ts";
import { Avatar } from "./avatar.ts";
import { compactHeap } from "./compact-heap.ts";
import { fieldOfView } from "./field-of-view.ts";
import { MarkerView } from "./marker-view.ts";
import { SCENERY } from "./materials.ts";
import type { Frame } from "./member-view.ts";
import { Overlays } from "./overlays.ts";
import { createRenderer } from "./renderer.ts";
import { RoomViews } from "./room-views.ts";
import { SKY_RADIUS, Sky } from "./sky.ts";
import { Sparks } from "./sparks.ts";
import { paintSurfaces } from "./surfaces.ts";
import { TrackedPose } from "./tracked-pose.ts";

/** How quickly, per second, the eye catches up with a step up or down. */
const EYE_EASING = 18;

/** Called after each tick, with the ticks since the last room change. */
export type Decoration = (world: World, player: Entity, sinceChange: number) => void;

/** All that is seen of a level that has no rooms, but for the players. */
export interface LevelSet {
  /** Set by a device that has to show the real room in its place. */
  isHidden?: boolean;
  show(world: World): void;
  noteTick(): void;
  update(frame: Frame): void;
}

/** Draws a world. It reads the world and never changes it, and a device places its camera. */
export class View {
  readonly renderer = createRenderer();
  readonly scene = new Scene();
  /** Carries the camera, which a headset moves within it. */
  readonly rig = new Group();
  readonly camera = new PerspectiveCamera(fieldOfView(1), 1, 0.05, SKY_RADIUS + 20);
  /** What hangs before the camera on a screen. */
  readonly screenOnly = new Group();
  /** By seat. */
  readonly avatars: Avatar[] = [];
  /** Told of each tick, for whatever the game has added to the scene. */
  decoration: Decoration | undefined;
  /** Plays through a copy of a level, and gives that copy after each tick. */
  rehearsal: ((world: World, seat: Seat) => Iterable<World>) | undefined;
  set: LevelSet | undefined;
  rooms = new RoomViews(this.scene);
  readonly #sky = new Sky();
  readonly #overlays = new Overlays();
  readonly #sparks = new Sparks();
  readonly #marker = new MarkerView();
  readonly #self = new Object3D();
  readonly #eye = new Vector3();
  #shown: { world: World; player: Entity; self: TrackedPose } | undefined;
  #time = 0;

  constructor(stage: HTMLElement) {
    this.scene.fog = this.#sky.fog;
    this.scene.add(this.#sky.root, this.#overlays.mesh, this.#marker.root);
    this.scene.add(this.rig.add(this.camera.add(this.screenOnly)));
    SCENERY.map ??= paintSurfaces();
    if (this.renderer.getContextAttributes()?.antialias) SCENERY.map.anisotropy = 4;
    this.renderer.xr.enabled = true;
    this.renderer.xr.addEventListener("sessionend", () => this.#resize());
    stage.replaceChildren(this.canvas);
    addEventListener("resize", () => this.#resize());
    this.#resize();
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.domElement;
  }

  /** Where the player stands on this frame. */
  get feet(): Vector3 {
    return this.#self.position;
  }

  setFrameLoop(frame: (milliseconds: number, xrFrame?: XRFrame) => void): void {
    this.renderer.setAnimationLoop(frame);
  }

  /** From the eyes of a seat, or with none from outside. */
  show(world: World, seat: Seat | undefined): void {
    // Before the rehearsal, since the first scenery changes the shapes of objects, and V8 then drops what it had optimized.
    if (!this.set) this.rooms.open(world, world.players[seat ?? 0]);
    if (seat !== undefined) this.#rehearse(world, seat);
    this.set?.show(world);
    const player = this.#follow(world, seat);
    const { room } = world.components.Character.get(player);
    this.#sky.root.visible = !this.set;
    if (!this.set)
      this.#sky.update(world, room, world.components.Pose.get(player), Number.POSITIVE_INFINITY, this.#time);
    this.decoration?.(world, player, this.rooms.sinceChange);
    // Hidden things too, so that nothing stalls later when it first appears.
    this.renderer.compile(this.scene, this.camera);
  }

  noteTick(): void {
    if (!this.#shown) return;
    if (this.set) this.set.noteTick();
    else this.rooms.noteTick(this.#shown.world, this.#shown.player);
    this.#shown.self.noteTick();
    for (const avatar of this.avatars) avatar.noteTick();
    if (!prefersCalm()) this.#sparks.noteTick(this.#shown.world);
    this.decoration?.(this.#shown.world, this.#shown.player, this.rooms.sinceChange);
  }

  update(blend: number, seconds: number, useTarget: UseTarget | undefined, marker: Marker | undefined): void {
    if (!this.#shown) return;
    const { world, player, self } = this.#shown;
    const { room } = world.components.Character.get(player);
    const height = this.feet.y;
    self.place(this.#self, blend);
    this.feet.y = MathUtils.damp(height, this.feet.y, EYE_EASING, seconds);
    if (!prefersCalm()) this.#time += seconds;

    const focus =
      useTarget?.thing === world.components.Holding.targetOf(player) ? undefined : useTarget?.thing;
    const frame = {
      blend,
      seconds,
      time: this.#time,
      focus,
      viewer: player,
      // A headset shows it in a real hand, and an avatar in its own.
      carried:
        this.renderer.xr.isPresenting || this.avatars[world.players.indexOf(player)].root.visible
          ? NONE
          : world.components.Holding.targetOf(player),
      eye: this.camera.getWorldPosition(this.#eye),
      overlays: this.#overlays,
    };
    this.screenOnly.visible = !this.renderer.xr.isPresenting;
    this.#overlays.begin(this.camera);
    if (this.set) this.set.update(frame);
    else {
      this.#sky.update(world, room, frame.eye, seconds, this.#time);
      this.rooms.update(frame, this.#sky.landscape === "sea");
    }
    for (const avatar of this.avatars) avatar.update(frame);
    this.#sparks.draw(this.#overlays, seconds);
    this.#marker.update(marker, frame);
    this.#overlays.end();
  }

  render(): void {
    this.renderer.render(this.scene, this.camera);
  }

  #follow(world: World, seat: Seat | undefined): Entity {
    const player = world.players[seat ?? 0];
    this.#shown = { world, player, self: new TrackedPose(world.components.Pose.get(player)) };
    world.players.forEach((each, index) => {
      this.avatars[index] ??= new Avatar();
      const avatar = this.avatars[index];
      this.scene.add(avatar.root);
      avatar.follow(world, each);
      avatar.root.visible = index !== seat;
    });
    return player;
  }

  /** Code is several times slower the first time that it runs, and models and wires are kept once they are made. */
  #rehearse(world: World, seat: Seat): void {
    // Only before the first, because it drops optimized code too.
    if (!this.#shown) compactHeap();
    const { rooms } = this;
    this.rooms = new RoomViews(new Scene());
    this.rooms.withScenery = false;
    for (const copy of this.rehearsal?.(world, seat) ?? []) {
      if (copy !== this.#shown?.world) {
        this.set?.show(copy);
        this.#follow(copy, seat);
      }
      this.noteTick();
      this.rooms.finish();
      const player = copy.players[seat];
      const useTarget = findUseTarget(copy, player, copy.components.Pose.get(player).yaw);
      this.update(1, SECONDS_PER_TICK, useTarget, undefined);
    }
    this.rooms = rooms;
    this.#sparks.clear();
  }

  #resize(): void {
    if (this.renderer.xr.isPresenting) return;
    const { clientWidth, clientHeight } = this.canvas.parentElement ?? document.body;
    this.camera.fov = fieldOfView(clientWidth / clientHeight);
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(clientWidth, clientHeight);
    this.camera.aspect = clientWidth / clientHeight;
    this.camera.updateProjectionMatrix();
  }
}
