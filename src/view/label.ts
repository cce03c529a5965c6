import { CanvasTexture, Sprite, SpriteMaterial, SRGBColorSpace } from "three";

const WIDTH = 512;
const HEIGHT = 96;

/** A line of text that floats in the world and always faces the camera. */
export class Label {
  readonly sprite: Sprite;
  readonly #canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  readonly #texture = new CanvasTexture(this.#canvas);
  #shown = "";

  /** `height` is in metres. */
  constructor(height: number) {
    this.#texture.colorSpace = SRGBColorSpace;
    this.sprite = new Sprite(new SpriteMaterial({ map: this.#texture, fog: false, depthWrite: false }));
    this.resize(height);
  }

  resize(height: number): void {
    this.sprite.scale.set((height * WIDTH) / HEIGHT, height, 1);
  }

  write(text: string, background = "rgb(24 20 44 / 0.75)"): void {
    if (text + background === this.#shown) return;
    this.#shown = text + background;
    const pen = this.#canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.clearRect(0, 0, WIDTH, HEIGHT);
    pen.beginPath();
    pen.font = "700 56px system-ui, sans-serif";
    const width = Math.min(WIDTH, pen.measureText(text).width + 56);
    pen.fillStyle = background;
    pen.roundRect((WIDTH - width) / 2, 0, width, HEIGHT, HEIGHT / 2);
    pen.fill();
    Object.assign(pen, { fillStyle: "#ffffff", textAlign: "center", textBaseline: "middle" });
    pen.fillText(text, WIDTH / 2, HEIGHT / 2 + 3, WIDTH - 56);
    this.#texture.needsUpdate = true;
  }
}
