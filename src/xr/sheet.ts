import {
  CanvasTexture,
  LinearFilter,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  SRGBColorSpace,
  type Vector3Like,
} from "three";

/** Pixels along each side. */
export const SHEET_SIDE = 512;

/** A painted square that floats in front of everything. It starts hidden. */
export class Sheet {
  readonly mesh: Mesh;
  readonly #canvas = Object.assign(document.createElement("canvas"), {
    width: SHEET_SIDE,
    height: SHEET_SIDE,
  });
  readonly #texture = new CanvasTexture(this.#canvas);

  /** A higher `order` is drawn over a lower. */
  constructor(metres: number, order: number) {
    Object.assign(this.#texture, {
      colorSpace: SRGBColorSpace,
      generateMipmaps: false,
      minFilter: LinearFilter,
    });
    const material = new MeshBasicMaterial({
      map: this.#texture,
      transparent: true,
      depthTest: false,
      fog: false,
    });
    this.mesh = new Mesh(new PlaneGeometry(metres, metres), material);
    this.mesh.rotation.order = "YXZ";
    this.mesh.renderOrder = order;
    this.mesh.visible = false;
  }

  /** Turns its face to someone who looks along this unit vector. */
  face({ x, y, z }: Vector3Like): void {
    this.mesh.rotation.set(Math.asin(y), Math.atan2(-x, -z), 0);
  }

  repaint(paint: (pen: CanvasRenderingContext2D) => void): void {
    const pen = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.clearRect(0, 0, SHEET_SIDE, SHEET_SIDE);
    pen.save();
    paint(pen);
    pen.restore();
    this.#texture.needsUpdate = true;
  }
}
