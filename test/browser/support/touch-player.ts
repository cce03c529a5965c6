import { DeskPlayer } from "./desk-player.ts";

export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 700, height: 360 } };

/** Radians for each pixel, and the most pixels of one drag. */
const LOOK_SPEED = 0.006;
const LONGEST_DRAG = 150;

/** Plays a `PHONE` with real touch events: the left thumb walks, and the right looks and presses. */
export class TouchPlayer extends DeskPlayer {
  #screen;
  #walking = [];

  async start() {
    this.#screen = await this.page.context().newCDPSession(this.page);
    await this.page.getByRole("button", { name: "Start" }).tap();
    await this.page.getByRole("button", { name: "Menu" }).waitFor();
  }

  /** Waits for a button that says this. */
  async press(name) {
    const lift = await this.hold(name);
    await lift();
  }

  /** Keeps a thumb on a button, and drags it this many pixels down. Gives the way to lift it. */
  async hold(name, pixels = 0) {
    const { x, y, width, height } = await this.page.getByRole("button", { name, exact: true }).boundingBox();
    const finger = { id: 3, x: x + width / 2, y: y + height / 2 };
    await this.#send("touchStart", [...this.#walking, finger]);
    finger.y += pixels;
    if (pixels) await this.#send("touchMove", [...this.#walking, finger]);
    return () => this.#send("touchEnd", [finger]);
  }

  async turn(left, up = 0) {
    const drags = Math.ceil(Math.max(Math.abs(left), 3 * Math.abs(up)) / LOOK_SPEED / LONGEST_DRAG);
    const from = { id: 2, x: 520, y: 90 };
    const to = { id: 2, x: from.x - left / LOOK_SPEED / drags, y: from.y - up / LOOK_SPEED / drags };
    for (let drag = 0; drag < drags; drag++) {
      await this.#send("touchStart", [...this.#walking, from]);
      await this.#send("touchMove", [...this.#walking, to]);
      await this.#send("touchEnd", [to]);
    }
  }

  forward(held) {
    return this.stick(Number(held), 0);
  }

  /** From -1 to 1. At rest, the thumb lifts. */
  async stick(forward, right) {
    const [from, to] = [0, 60].map((pixels) => ({
      id: 1,
      x: 100 + pixels * right,
      y: 280 - pixels * forward,
    }));
    const [was, held] = [this.#walking.length > 0, forward !== 0 || right !== 0];
    if (held && !was) await this.#send("touchStart", [from]);
    if (held || was) await this.#send(held ? "touchMove" : "touchEnd", [to]);
    this.#walking = held ? [to] : [];
  }

  #send(type, touchPoints) {
    return this.#screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  }
}
