import { Matrix4, Vector3 } from "three";

/** A headset's play boundary, in a session that asked for "bounded-floor". */
export class Boundary {
  #space: XRBoundedReferenceSpace | undefined;

  constructor(session: XRSession) {
    session.requestReferenceSpace("bounded-floor").then(
      (space) => {
        this.#space = space as XRBoundedReferenceSpace;
      },
      // Many headsets have none.
      () => undefined,
    );
  }

  /** Once it has an outline, which may be some frames into the session. */
  get space(): XRSpace | undefined {
    return (this.#space?.boundsGeometry?.length ?? 0) >= 3 ? this.#space : undefined;
  }

  outlineIn(frame: XRFrame, space: XRReferenceSpace): Vector3[] | undefined {
    const pose = this.space && frame.getPose(this.space, space);
    if (!pose) return undefined;
    const matrix = new Matrix4().fromArray(pose.transform.matrix);
    return this.#space?.boundsGeometry.map(({ x, y, z }) => new Vector3(x, y, z).applyMatrix4(matrix));
  }
}
