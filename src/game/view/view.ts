import {
  Color,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  MathUtils,
  Object3D,
  PerspectiveCamera,
  Scene,
  type Vector3,
} from "three";
import type { Seat } from "../../../ecs/components/actors.ts";
import type { Room } from "../../../ecs/components/rooms.ts";
import type { World } from "../../../ecs/world.ts";
import type { Marker } from "../../net/session.ts";
import type { Offer } from "../input/offer.ts";
import { Avatar } from "./avatar.ts";
import { MarkerView } from "./marker-view.ts";
import { createRenderer } from "./renderer.ts";
import { RoomView } from "./room-view.ts";
import { TrackedPose } from "./tracked-pose.ts";

/** Degrees from top to bottom, on a flat screen. */
const FIELD_OF_VIEW = 70;

const SKY = "#a9c4e4";

/** How quickly, per second, the eye catches up with a step up or down. */
const EYE_EASING = 18;

/** Draws a world. It reads the world and never changes it, and a device places its camera. */
export class View {
  readonly renderer = createRenderer();
  readonly scene = new Scene();
  /** Carries the camera, which a headset moves within it. */
  readonly rig = new Group();
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.05, 80);
  readonly partner = new Avatar();
  readonly #marker = new MarkerView();
  readonly #self = new Object3D();
  readonly #rooms = new Map<Room, RoomView>();
  #shown: { world: World; self: TrackedPose } | undefined;

  constructor(stage: HTMLElement) {
    const sun = new DirectionalLight("#fff2dc", 1.6);
    sun.position.set(3, 6, 4);
    this.scene.background = new Color(SKY);
    this.scene.fog = new Fog(SKY, 25, 70);
    this.scene.add(sun, new HemisphereLight("#ffffff", "#6a6070", 1.5));
    this.scene.add(this.partner.root, this.#marker.root, this.rig.add(this.camera));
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

  show(world: World, seat: Seat): void {
    this.#shown = { world, self: new TrackedPose(world.components.Pose.get(world.players[seat])) };
    this.partner.follow(world, world.players[1 - seat]);
    this.noteTick();
  }

  noteTick(): void {
    if (!this.#shown) return;
    this.#matchRooms(this.#shown.world);
    this.#shown.self.noteTick();
    this.partner.noteTick();
    for (const room of this.#rooms.values()) room.noteTick();
  }

  update(blend: number, seconds: number, offer: Offer | undefined, marker: Marker | undefined): void {
    const height = this.feet.y;
    this.#shown?.self.place(this.#self, blend);
    this.feet.y = MathUtils.damp(height, this.feet.y, EYE_EASING, seconds);
    this.partner.update(blend);
    this.#marker.update(marker, seconds);
    const focus = offer?.verb === "drop" ? undefined : offer?.thing;
    for (const room of this.#rooms.values()) room.update(blend, focus);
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
    this.camera.fov = FIELD_OF_VIEW;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(innerWidth, innerHeight);
    this.camera.aspect = innerWidth / innerHeight;
    this.camera.updateProjectionMatrix();
  }
}
