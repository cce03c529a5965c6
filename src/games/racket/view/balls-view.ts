import {
  BufferAttribute,
  type BufferGeometry,
  CircleGeometry,
  ConeGeometry,
  Group,
  InstancedMesh,
  MeshBasicMaterial,
  type MeshBasicMaterialParameters,
  Object3D,
  SphereGeometry,
  Vector3,
} from "three";
import { type Court, isOverTable } from "../../../../ecs/games/racket/court.ts";
import type { Ball } from "../../../../ecs/games/racket/physics/flight.ts";

const MOST_BALLS = 32;

/** Seconds of its flight that a ball's streak covers. */
const STREAK = 0.022;

/** Radians a second, past which a turning stripe would seem to turn some other way. */
const SEEN_SPIN = 40;

const UP = new Vector3(0, 1, 0);

/** Lighter on top, and with a stripe that shows its spin. */
function buildBall(): BufferGeometry {
  const geometry = new SphereGeometry(0.5, 14, 10);
  const places = geometry.getAttribute("position");
  const shades = Array.from({ length: 3 * places.count }, (_, index) =>
    Math.abs(places.getY(Math.floor(index / 3))) < 0.05 ? 0.55 : 1,
  );
  return geometry.setAttribute("color", new BufferAttribute(new Float32Array(shades), 3));
}

function instances(
  geometry: BufferGeometry,
  material: MeshBasicMaterialParameters,
): InstancedMesh<BufferGeometry, MeshBasicMaterial> {
  const mesh = new InstancedMesh(geometry, new MeshBasicMaterial(material), MOST_BALLS);
  return Object.assign(mesh, { frustumCulled: false, count: 0 });
}

/** The balls, each with a streak and with a shadow straight below it, which is how the eye tells its depth. */
export class BallsView {
  readonly balls = instances(buildBall(), { vertexColors: true });
  readonly #streaks = instances(new ConeGeometry(0.45, 1, 8, 1, true).translate(0, 0.5, 0), {
    transparent: true,
    opacity: 0.3,
    depthWrite: false,
  });
  readonly #shadows = instances(new CircleGeometry(0.55, 12).rotateX(-Math.PI / 2), {
    color: "#000000",
    transparent: true,
    opacity: 0.45,
    depthWrite: false,
  });
  readonly root = new Group().add(this.balls, this.#streaks, this.#shadows);
  readonly #placer = new Object3D();
  readonly #way = new Vector3();

  show({ ball }: Court): void {
    for (const { material } of [this.balls, this.#streaks]) material.color.set(ball.color);
  }

  draw(court: Court, balls: readonly Ball[], time: number): void {
    const [placer, way, { diameter }] = [this.#placer, this.#way, court.ball];
    const count = Math.min(MOST_BALLS, balls.length);
    const put = (mesh: InstancedMesh, index: number): void => {
      placer.updateMatrix();
      mesh.setMatrixAt(index, placer.matrix);
    };
    for (let index = 0; index < count; index++) {
      const { at, velocity, spin } = balls[index];
      const turning = Math.min(SEEN_SPIN, way.copy(spin).length());
      placer.position.copy(at);
      placer.scale.setScalar(diameter);
      placer.quaternion.setFromAxisAngle(turning > 0 ? way.normalize() : UP, turning * time);
      put(this.balls, index);
      placer.scale.y = STREAK * way.copy(velocity).length();
      placer.quaternion.setFromUnitVectors(UP, way.negate().normalize());
      put(this.#streaks, index);
      placer.position.y =
        0.003 + (isOverTable(court, at) && at.y > court.table.height ? court.table.height : 0);
      placer.scale.setScalar(diameter);
      placer.quaternion.identity();
      put(this.#shadows, index);
    }
    for (const mesh of [this.balls, this.#streaks, this.#shadows]) {
      mesh.count = count;
      mesh.instanceMatrix.needsUpdate = true;
    }
  }
}
