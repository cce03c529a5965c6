import { Matrix4, Vector3 } from "three";
import type { Point } from "../../../../ecs/core/math.ts";
import { type ScannedThing, spaceOfScan } from "../../../../ecs/games/fit/spaces/scan.ts";
import { type SpaceFile, toPlace } from "../../../../ecs/games/fit/spaces/space-file.ts";
import type { Wall } from "../../../../ecs/space/plans/walls.ts";
import { Boundary } from "../../../xr/boundary.ts";

export const ROOM_FEATURES = ["plane-detection", "mesh-detection", "bounded-floor"];

/** Seconds for which a scan must have stayed the same, since its parts arrive over several frames. */
const SETTLED = 0.7;

/** What a headset knows of the room, in the play area's own space. All but `watch` are for within a frame. */
export class RoomSensor {
  readonly session: XRSession;
  readonly #bounded: Boundary;
  #frame: { now: XRFrame; space: XRReferenceSpace } | undefined;
  #scan = { parts: 0, seconds: 0 };

  constructor(session: XRSession) {
    this.session = session;
    this.#bounded = new Boundary(session);
  }

  get hasPassthrough(): boolean {
    return this.session.environmentBlendMode !== undefined && this.session.environmentBlendMode !== "opaque";
  }

  /** A headset that does not list its features might. */
  get canScan(): boolean {
    return this.hasPassthrough && (this.session.enabledFeatures?.includes("plane-detection") ?? true);
  }

  get hasScan(): boolean {
    return this.#scan.parts > 0 && this.#scan.seconds > SETTLED;
  }

  get hasBoundary(): boolean {
    return this.#bounded.space !== undefined;
  }

  /** Once a frame, while the room is being set up. */
  watch(frame: XRFrame, space: XRReferenceSpace, seconds: number): void {
    this.#frame = { now: frame, space };
    const parts = this.#planes().length + this.#meshes().length;
    this.#scan = { parts, seconds: parts === this.#scan.parts ? this.#scan.seconds + seconds : 0 };
  }

  /** Nothing, if its walls do not close and there is no boundary to stand in for them. */
  readScan(): SpaceFile | undefined {
    const things: ScannedThing[] = [];
    const parts = [
      ...this.#planes().map((plane) => [plane, plane.planeSpace, plane.polygon.map(toVector)] as const),
      ...this.#meshes().map((mesh) => [mesh, mesh.meshSpace, verticesOf(mesh)] as const),
    ];
    for (const [{ semanticLabel }, space, points] of parts) {
      const matrix = this.#matrixOf(space);
      // A part that cannot be placed may be a table.
      if (!matrix) return undefined;
      if (points.length > 0)
        things.push({
          label: semanticLabel ?? "",
          points: points.map((point) => point.applyMatrix4(matrix)),
        });
    }
    return spaceOfScan(things, this.#boundary());
  }

  readBoundary(): SpaceFile | undefined {
    const outline = this.#boundary();
    return outline && { format: 1, floor: [outline.map(toPlace)], obstacles: [] };
  }

  /** Something that stays put in the room when the headset moves its origin. */
  findLandmark(): XRSpace | undefined {
    const wall = this.#planes().find(({ semanticLabel }) => semanticLabel === "wall");
    return wall?.planeSpace ?? this.#bounded.space;
  }

  /** A line on the floor that moves with it. */
  locate(landmark: XRSpace): Wall | undefined {
    const matrix = this.#matrixOf(landmark);
    if (!matrix) return undefined;
    const from = new Vector3().setFromMatrixPosition(matrix);
    const [x, z] = [0, 2].map((column) => new Vector3().setFromMatrixColumn(matrix, column));
    return { from, to: (Math.abs(x.y) < 0.8 ? x : z).add(from) };
  }

  #boundary(): Point[] | undefined {
    return this.#frame && this.#bounded.outlineIn(this.#frame.now, this.#frame.space);
  }

  #matrixOf(space: XRSpace): Matrix4 | undefined {
    const pose = this.#frame?.now.getPose(space, this.#frame.space);
    return pose ? new Matrix4().fromArray(pose.transform.matrix) : undefined;
  }

  #planes(): XRPlane[] {
    return granted(() => this.#frame?.now.detectedPlanes);
  }

  /** The mesh of the whole room says nothing that its walls and furniture do not, and is very large. */
  #meshes(): XRMesh[] {
    return granted(() => this.#frame?.now.detectedMeshes).filter(
      ({ semanticLabel }) => semanticLabel !== "global mesh",
    );
  }
}

/** Some browsers throw when a feature that was not granted is read. */
function granted<T>(read: () => Iterable<T> | undefined): T[] {
  try {
    return [...(read() ?? [])];
  } catch {
    return [];
  }
}

function toVector({ x, y, z }: DOMPointReadOnly): Vector3 {
  return new Vector3(x, y, z);
}

function verticesOf({ vertices }: XRMesh): Vector3[] {
  return Array.from({ length: vertices.length / 3 }, (_, index) =>
    new Vector3().fromArray(vertices, 3 * index),
  );
}
