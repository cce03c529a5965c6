import { Group, MathUtils, Object3D, PerspectiveCamera, Scene, Vector3 } from "three";
import type { Seat } from "../../ecs/core/actors.ts";
import { type Entity, NONE } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Room } from "../../ecs/space/rooms/components.ts";
import type { UseTarget } from "../input/use-target.ts";
import type { Marker } from "../net/session.ts";
import { prefersCalm } from "../page/settings.ts";
import { Avatar } from "./avatar.ts";
import { fieldOfView } from "./field-of-view.ts";
import { MarkerView } from "./marker-view.ts";
import { SCENERY } from "./materials.ts";
import { Overlays } from "./overlays.ts";
import { createRenderer } from "./renderer.ts";
import { RoomView } from "./room-view.ts";
import { SKY_RADIUS, Sky } from "./sky.ts";
import { Sparks } from "./sparks.ts";
import { paintSurfaces } from "./surfaces.ts";
import { TrackedPose } from "./tracked-pose.ts";

/** How quickly, per second, the eye catches up with a step up or down. */
const EYE_EASING = 18;

/** Milliseconds of each frame that go to building the room ahead. */
const BUILD_TIME = 1;

/** Draws a world. It reads the world and never changes it, and a device places its camera. */
export class View {
  readonly renderer = createRenderer();
  readonly scene = new Scene();
  /** Carries the camera, which a headset moves within it. */
  readonly rig = new Group();
  readonly camera = new PerspectiveCamera(fieldOfView(1), 1, 0.05, SKY_RADIUS + 20);
  /** By seat. */
  readonly avatars: Avatar[] = [];
  /** Told of each tick, for whatever the game has added to the scene. */
  decoration: ((world: World, player: Entity) => void) | undefined;
  readonly #sky = new Sky();
  readonly #overlays = new Overlays();
  readonly #sparks = new Sparks();
  readonly #marker = new MarkerView();
  readonly #self = new Object3D();
  readonly #rooms = new Map<Room, RoomView>();
  #shown: { world: World; player: Entity; self: TrackedPose } | undefined;
  #time = 0;

  constructor(stage: HTMLElement) {
    this.scene.fog = this.#sky.fog;
    this.scene.add(this.#sky.root, this.#overlays.mesh, this.#marker.root);
    this.scene.add(this.rig.add(this.camera));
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
    const player = world.players[seat ?? 0];
    this.#shown = { world, player, self: new TrackedPose(world.components.Pose.get(player)) };
    world.players.forEach((each, index) => {
      this.avatars[index] ??= new Avatar();
      const avatar = this.avatars[index];
      this.scene.add(avatar.root);
      avatar.follow(world, each);
      avatar.root.visible = index !== seat;
    });
    this.#matchRooms(world);
    for (const room of this.#rooms.values()) room.buildUntil(Number.POSITIVE_INFINITY);
    const { room } = world.components.Character.get(player);
    this.#sky.update(world, room, world.components.Pose.get(player), Number.POSITIVE_INFINITY, this.#time);
    this.decoration?.(world, player);
    // Hidden things too, so that nothing stalls later when it first appears.
    this.renderer.compile(this.scene, this.camera);
  }

  noteTick(): void {
    if (!this.#shown) return;
    this.#matchRooms(this.#shown.world);
    this.#shown.self.noteTick();
    for (const avatar of this.avatars) avatar.noteTick();
    if (!prefersCalm()) this.#sparks.noteTick(this.#shown.world);
    for (const room of this.#rooms.values()) room.noteTick();
    this.decoration?.(this.#shown.world, this.#shown.player);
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
      eye: this.camera.getWorldPosition(new Vector3()),
      overlays: this.#overlays,
    };
    this.#sky.update(world, room, frame.eye, seconds, this.#time);
    const here = world.components.Placement.get(room).index;
    const deadline = performance.now() + BUILD_TIME;
    this.#overlays.begin(this.camera);
    for (const view of this.#rooms.values()) {
      view.buildUntil(view.index === here ? Number.POSITIVE_INFINITY : deadline);
      view.root.visible = Math.abs(view.index - here) <= 1;
      if (view.root.visible) view.update(frame);
      view.showAfloat(this.#sky.landscape === "sea");
    }
    for (const avatar of this.avatars) avatar.update(frame);
    this.#sparks.draw(this.#overlays, seconds);
    this.#marker.update(marker, frame);
    this.#overlays.end();
  }

  render(): void {
    this.renderer.render(this.scene, this.camera);
  }

  #matchRooms(world: World): void {
    const { Room } = world.components;
    for (const [room, view] of this.#rooms) {
      if (Room.entities.some((entity) => Room.get(entity) === room)) continue;
      view.dispose();
      this.#rooms.delete(room);
    }
    for (const entity of Room.entities) {
      if (this.#rooms.has(Room.get(entity))) continue;
      const view = new RoomView(world, entity, Room.get(entity));
      this.#rooms.set(Room.get(entity), view);
      this.scene.add(view.root);
    }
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
