import { Group } from "three";
import type { World } from "../../../../ecs/core/world.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import { createPicture, type Picture } from "../../../menus/picture.ts";
import { mainSide } from "../../../xr/bindings.ts";
import type { Tracking } from "../../../xr/tracking.ts";
import { WristMap } from "../../../xr/wrist-map.ts";
import { type Progress, progressOf } from "../page/hud.ts";

/** Metres. A hand that reaches for something is further off, so a board never hides what it reaches for. */
const BOARD = { size: 0.17, within: 0.48, leeway: 0.25 };

/** Of a board 100 wide. */
const LINE = 15;

/** A clipboard over one hand and an inventory over the other. Each shows while its hand is held up close. */
export class WristBoards {
  readonly clipboard = new WristMap(BOARD);
  readonly inventory = new WristMap(BOARD);
  readonly root = new Group().add(this.clipboard.mesh, this.inventory.mesh);
  #painted: { key: string; clipboard: Picture; inventory: Picture } | undefined;

  /** With no world, they are put away. */
  update(world: World | undefined, tracking: Tracking, seconds: number): void {
    const pictures = world && this.#picturesOf(world);
    this.clipboard.update(pictures?.clipboard, tracking.hands[1 - mainSide()], tracking, seconds);
    this.inventory.update(pictures?.inventory, tracking.hands[mainSide()], tracking, seconds);
  }

  #picturesOf(world: World): { clipboard: Picture; inventory: Picture } {
    const progress = progressOf(world);
    const noun = playAreaOf(world).level.play === "robots" ? "Robots" : "Pieces";
    const key = [noun, progress.done, progress.of, progress.step].join();
    if (this.#painted?.key !== key)
      this.#painted = { key, clipboard: clipboardOf(progress), inventory: inventoryOf(progress, noun) };
    return this.#painted;
  }
}

function board(label: string, lines: number, paint: (pen: CanvasRenderingContext2D) => void): Picture {
  const height = LINE * (lines + 1);
  return createPicture(label, 100 / height, (pen, width) => {
    pen.scale(width / 100, width / 100);
    for (const [inset, color] of [
      [0, "#8a5a34"],
      [3, "#fbf8f1"],
    ] as const) {
      pen.beginPath();
      pen.roundRect(inset, inset, 100 - 2 * inset, height - 2 * inset, 3);
      pen.fillStyle = color;
      pen.fill();
    }
    Object.assign(pen, {
      font: "700 8.5px system-ui, sans-serif",
      textBaseline: "middle",
      fillStyle: "#26232e",
    });
    paint(pen);
  });
}

function clipboardOf({ steps, step }: Progress): Picture {
  return board("The clipboard", steps.length, (pen) => {
    for (const [index, words] of steps.entries())
      pen.fillText(`${index < step ? "✓" : index === step ? "→" : "·"} ${words}`, 7, LINE * (index + 1), 86);
  });
}

function inventoryOf({ done, of }: Progress, noun: string): Picture {
  return board("The inventory", 2, (pen) => {
    pen.fillText(`${noun}: ${done} of ${of}`, 7, LINE);
    const pitch = Math.min(12, 86 / of);
    for (let index = 0; index < of; index++) {
      pen.fillStyle = index < done ? "#f0a818" : "#d8d2c4";
      pen.fillRect(7 + index * pitch, 2 * LINE - 5, 0.8 * pitch, 10);
    }
  });
}
