/** A button's state on this frame and the one before. */
export class Switch {
  down = false;
  /** How often it has been pressed, for readers that do not look on every frame. */
  presses = 0;
  #before = false;

  get pressed(): boolean {
    return this.down && !this.#before;
  }

  get released(): boolean {
    return this.#before && !this.down;
  }

  set(down: boolean): void {
    this.#before = this.down;
    this.down = down;
    if (this.pressed) this.presses++;
  }

  /** Comes up without being released, so that nothing is clicked. */
  cancel(): void {
    this.down = this.#before = false;
  }
}
