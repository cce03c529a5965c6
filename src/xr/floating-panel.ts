import {
  CanvasTexture,
  Mesh,
  MeshBasicMaterial,
  Plane,
  PlaneGeometry,
  type Ray,
  SRGBColorSpace,
  Vector3,
} from "three";
import { forwardX, forwardZ, yawOf } from "../../ecs/core/math.ts";
import type { Panel } from "../menus/panel.ts";
import { CANVAS, type PaintedButton, PanelPainter } from "./paint-panel.ts";
import type { Tracking } from "./tracking.ts";

/** Metres from the head. */
const DISTANCE = 1.5;

/** Metres nearer, further, higher or lower that the head may go before the panel comes to the front again. */
const OUT_OF_PLACE = 0.7;

/** Metres by which the foot of a panel that is overhead is. */
const BELOW_THE_EYES = 0.2;

/** Radians that the head may turn from it before it comes round to the front again. */
const OUT_OF_VIEW = 1.1;

/** A panel that floats in the play area, drawn over everything so that no wall can hide it. */
export class FloatingPanel {
  readonly mesh: Mesh;
  buttons: PaintedButton[] = [];
  readonly #canvas = Object.assign(document.createElement("canvas"), CANVAS);
  readonly #texture = new CanvasTexture(this.#canvas);
  /** Metres. */
  readonly #width: number;
  readonly #rise: number;
  /** The head's, when the panel was placed. */
  #eyeHeight = 0;
  #painted: { panel: Panel; hovered: string | undefined; bottom: number } | undefined;

  /** Its middle is `rise` metres above the eyes. */
  constructor(width: number, rise: number) {
    const material = new MeshBasicMaterial({
      map: this.#texture,
      transparent: true,
      depthTest: false,
      fog: false,
    });
    const height = (width * CANVAS.height) / CANVAS.width;
    this.#width = width;
    this.#rise = rise;
    this.#texture.colorSpace = SRGBColorSpace;
    this.#texture.anisotropy = 4;
    // Its origin is the middle of its top edge.
    this.mesh = new Mesh(new PlaneGeometry(width, height).translate(0, -height / 2, 0), material);
    this.mesh.renderOrder = 10;
    this.mesh.visible = false;
  }

  show(panel: Panel | undefined, tracking: Tracking, hovered?: string): void {
    const appearing = !this.mesh.visible || panel?.title !== this.#painted?.panel.title;
    this.mesh.visible = panel !== undefined;
    if (!panel) return;
    if (panel !== this.#painted?.panel || hovered !== this.#painted.hovered) this.#paint(panel, hovered);
    const toPanel = this.mesh.position.clone().sub(tracking.head).setY(0);
    const outOfPlace = Math.max(
      Math.abs(toPanel.length() - DISTANCE),
      Math.abs(tracking.head.y - this.#eyeHeight),
    );
    if (
      appearing ||
      outOfPlace > OUT_OF_PLACE ||
      toPanel.angleTo(tracking.gaze.clone().setY(0)) > OUT_OF_VIEW
    )
      this.#comeToFront(tracking);
  }

  /** Where a ray in the play area meets the panel, in metres along it, and the button there. */
  pick(ray: Ray): { metres: number; button: PaintedButton | undefined } | undefined {
    this.mesh.updateMatrix();
    const local = ray.clone().applyMatrix4(this.mesh.matrix.clone().invert());
    const hit = local.intersectPlane(new Plane(new Vector3(0, 0, 1)), new Vector3());
    if (!hit) return undefined;
    const [x, y] = [(hit.x / this.#width + 0.5) * CANVAS.width, (-hit.y / this.#width) * CANVAS.width];
    if (x < 0 || x > CANVAS.width || y < 0 || y > (this.#painted?.bottom ?? 0)) return undefined;
    const button = this.buttons.find(
      (b) => x >= b.x && x <= b.x + b.width && y >= b.y && y <= b.y + b.height,
    );
    return { metres: hit.distanceTo(local.origin), button };
  }

  #paint(panel: Panel, hovered: string | undefined): void {
    const painter = new PanelPainter(
      this.#canvas.getContext("2d") as CanvasRenderingContext2D,
      panel,
      hovered,
    );
    this.buttons = painter.buttons;
    this.#painted = { panel, hovered, bottom: painter.bottom };
    this.#texture.needsUpdate = true;
  }

  #comeToFront({ head, gaze }: Tracking): void {
    const yaw = yawOf(gaze.x, gaze.z);
    const halfHeight = (this.#width * (this.#painted?.bottom ?? 0)) / CANVAS.width / 2;
    const top = this.#painted?.panel.isOverhead ? 2 * halfHeight - BELOW_THE_EYES : this.#rise + halfHeight;
    this.mesh.position.set(forwardX(yaw) * DISTANCE, top, forwardZ(yaw) * DISTANCE).add(head);
    this.mesh.rotation.y = yaw;
    this.#eyeHeight = head.y;
  }
}
