import {
  Color,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  MathUtils,
  Mesh,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from "three";
import type { Seat } from "../../../ecs/components/actors.ts";
import type { Room } from "../../../ecs/components/rooms.ts";
import { PLAYER } from "../../../ecs/rules.ts";
import type { World } from "../../../ecs/world.ts";
import type { FlatPlayer } from "../input/flat-player.ts";
import { PLAIN } from "./materials.ts";
import { MeshBuilder } from "./mesh-builder.ts";
import { RoomView } from "./room-view.ts";
import { TrackedPose } from "./tracked-pose.ts";

const SKY = "#a9c4e4";

/** How quickly, per second, the eye catches up with a step up or down. */
const EYE_EASING = 18;

/** Draws a world from one player's eyes. It reads the world and never changes it. */
export class View {
  readonly #renderer = new WebGLRenderer({ antialias: true });
  readonly #scene = new Scene();
  readonly #rig = new Group();
  readonly #camera = new PerspectiveCamera(70, 1, 0.08, 80);
  readonly #partner = new Mesh(buildPartner(), PLAIN);
  readonly #rooms = new Map<Room, RoomView>();
  #shown: { world: World; self: TrackedPose; partner: TrackedPose } | undefined;

  constructor(stage: HTMLElement) {
    const sun = new DirectionalLight("#fff2dc", 1.6);
    sun.position.set(3, 6, 4);
    this.#scene.background = new Color(SKY);
    this.#scene.fog = new Fog(SKY, 25, 70);
    this.#scene.add(
      sun,
      new HemisphereLight("#ffffff", "#6a6070", 1.5),
      this.#partner,
      this.#rig.add(this.#camera),
    );
    this.#camera.position.y = PLAYER.eyeHeight;
    stage.replaceChildren(this.canvas);
    addEventListener("resize", () => this.#resize());
    this.#resize();
  }

  get canvas(): HTMLCanvasElement {
    return this.#renderer.domElement;
  }

  setFrameLoop(frame: (milliseconds: number) => void): void {
    this.#renderer.setAnimationLoop(frame);
  }

  show(world: World, seat: Seat): void {
    const poseOf = (index: number): TrackedPose =>
      new TrackedPose(world.components.Pose.get(world.players[index]));
    this.#shown = { world, self: poseOf(seat), partner: poseOf(1 - seat) };
    this.noteTick();
  }

  noteTick(): void {
    if (!this.#shown) return;
    this.#matchRooms(this.#shown.world);
    this.#shown.self.noteTick();
    this.#shown.partner.noteTick();
    for (const room of this.#rooms.values()) room.noteTick();
  }

  draw(blend: number, player: FlatPlayer, seconds: number): void {
    const height = this.#rig.position.y;
    this.#shown?.self.place(this.#rig, blend);
    this.#shown?.partner.place(this.#partner, blend);
    this.#rig.position.y = MathUtils.damp(height, this.#rig.position.y, EYE_EASING, seconds);
    this.#rig.rotation.y = player.yaw;
    this.#camera.rotation.x = player.pitch;
    const focus = player.offer?.verb === "drop" ? undefined : player.offer?.thing;
    for (const room of this.#rooms.values()) room.update(blend, focus);
    this.#renderer.render(this.#scene, this.#camera);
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
      this.#scene.add(view.root);
    }
  }

  #resize(): void {
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(innerWidth, innerHeight);
    this.#camera.aspect = innerWidth / innerHeight;
    this.#camera.updateProjectionMatrix();
  }
}

function buildPartner(): Mesh["geometry"] {
  return new MeshBuilder()
    .add("cylinder", [0.55, 1.2, 0.45], [0, 0.65, 0], "#45c4d8")
    .add("sphere", [0.42, 0.44, 0.42], [0, 1.5, 0], "#f0d0b0")
    .add("box", [0.3, 0.08, 0.1], [0, 1.53, -0.18], "#22283a")
    .build();
}
