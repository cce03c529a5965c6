import { QR_MARGIN } from "../menus/invite-view.tsx";
import type { Block, Button, Panel } from "../menus/panel.ts";
import type { Picture } from "../menus/picture.ts";
import { STAR } from "../menus/star.ts";

/** Pixels. */
export const CANVAS = { width: 1024, height: 1280 };
const MARGIN = 44;
const INNER = CANVAS.width - 2 * MARGIN;
const GAP = 22;
const TALLEST_PICTURE = 500;
const TABLE_ROW = 40;

/** The least share of its height that a picture or a table is squeezed to. */
const TIGHTEST = 0.5;

const INK = "#f7efe2";
const FAINT = "#c3b8cf";
const GOLD = "#ffb347";
const NIGHT = "#1b1830";

export interface PaintedButton extends Button {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Paints a panel from the top of a canvas down, since no page is visible in VR. */
export class PanelPainter {
  readonly buttons: PaintedButton[] = [];
  /** Pixels used so far. */
  bottom = MARGIN;
  readonly #pen: CanvasRenderingContext2D;
  readonly #hovered: string | undefined;
  /** Pixels of pictures and tables, and the share of their height that they get. */
  #yielding = 0;
  #squeeze = 1;

  constructor(pen: CanvasRenderingContext2D, panel: Panel, hovered: string | undefined) {
    this.#pen = pen;
    this.#hovered = hovered;
    this.#paint(panel);
    // A picture or a table gives up as much of its height as it takes to keep the buttons on the canvas.
    const excess = this.bottom - CANVAS.height;
    if (excess > 0 && this.#yielding > 0) {
      this.#squeeze = Math.max(TIGHTEST, 1 - (excess + 1) / this.#yielding);
      this.#paint(panel);
    }
    pen.globalCompositeOperation = "destination-over";
    this.#box(0, 0, CANVAS.width, this.bottom, "rgb(24 20 44 / 0.92)");
  }

  #paint({ title, blocks }: Panel): void {
    this.#pen.reset();
    Object.assign(this.#pen, { textAlign: "center", textBaseline: "middle" });
    this.buttons.length = 0;
    this.bottom = MARGIN;
    this.#paragraph(title, 52, GOLD, 700);
    for (const block of blocks) this.#block(block);
    this.bottom += MARGIN - GAP;
  }

  #block(block: Block): void {
    if (block.kind === "text") this.#paragraph(block.text, 34, INK);
    else if (block.kind === "warning") this.#paragraph(block.text, 30, "#ff9c9c");
    else if (block.kind === "facts") this.#facts(block.facts);
    else if (block.kind === "score") this.#score(block);
    else if (block.kind === "cards") this.#cards(block.cards);
    else if (block.kind === "bars") this.#bars(block);
    else if (block.kind === "table") this.#table(block.rows);
    else if (block.kind === "picture") this.#picture(block.picture);
    else if (block.kind === "invite") this.#invite(block);
    else if (block.kind === "buttons") this.#buttons(block.buttons);
  }

  #font(size: number, color: string, weight = 400): void {
    this.#pen.font = `${weight} ${size}px system-ui, sans-serif`;
    this.#pen.fillStyle = color;
  }

  #box(x: number, y: number, width: number, height: number, color: string): void {
    this.#pen.fillStyle = color;
    this.#pen.beginPath();
    this.#pen.roundRect(x, y, width, height, 16);
    this.#pen.fill();
  }

  #paragraph(text: string, size: number, color: string, weight?: number): void {
    this.#font(size, color, weight);
    for (const line of this.#linesOf(text, INNER)) {
      this.#pen.fillText(line, CANVAS.width / 2, this.bottom + size * 0.65, INNER);
      this.bottom += size * 1.3;
    }
    this.bottom += GAP;
  }

  /** Three to a row. A long value takes more lines, since squeezed letters cannot be read in a headset. */
  #facts(facts: readonly [string, string][]): void {
    const [width, pitch] = [INNER / 3 - 20, 40];
    for (let first = 0; first < facts.length; first += 3) {
      const heights = facts.slice(first, first + 3).map(([name, value], column) => {
        const x = MARGIN + (INNER * (column + 0.5)) / 3;
        this.#font(27, FAINT);
        this.#pen.fillText(name, x, this.bottom + 16, width);
        this.#font(33, INK, 700);
        const lines = this.#linesOf(value, width);
        for (const [index, line] of lines.entries())
          this.#pen.fillText(line, x, this.bottom + 56 + index * pitch, width);
        return 52 + lines.length * pitch;
      });
      this.bottom += Math.max(...heights);
    }
    this.bottom += GAP;
  }

  #linesOf(text: string, width: number): string[] {
    const widthOf = (words: string[]): number => this.#pen.measureText(words.join(" ")).width;
    return wrap(text.split(/\s+/), widthOf, width).map((words) => words.join(" "));
  }

  #score({ text, stars }: Block & { kind: "score" }): void {
    const [pen, side] = [this.#pen, 110];
    if (stars) {
      for (let index = 0; index < stars.of; index++) {
        pen.setTransform(side, 0, 0, side, CANVAS.width / 2 + side * (index - stars.of / 2), this.bottom);
        Object.assign(pen, { fillStyle: GOLD, strokeStyle: FAINT, lineWidth: 0.03 });
        if (index < stars.earned) pen.fill(new Path2D(STAR));
        else pen.stroke(new Path2D(STAR));
      }
      pen.resetTransform();
      this.bottom += side + 8;
    }
    this.#paragraph(text, 50, INK, 700);
  }

  /** The first has a row to itself if their number is odd, and the rest go in pairs. */
  #cards(cards: (Block & { kind: "cards" })["cards"]): void {
    const pitch = 42;
    for (let first = 0; first < cards.length; ) {
      const row = cards.slice(first, first + ((cards.length - first) % 2 || 2));
      const width = (INNER + GAP) / row.length - GAP;
      const height = pitch * (1 + Math.max(...row.map(({ lines }) => lines.length))) + 24;
      row.forEach(({ heading, lines }, column) => {
        const left = MARGIN + column * (width + GAP);
        this.#box(left, this.bottom, width, height, "#332d52");
        [heading, ...lines].forEach((line, index) => {
          this.#font(30, index === 0 ? GOLD : INK, index === 0 ? 700 : 400);
          this.#pen.fillText(line, left + width / 2, this.bottom + 12 + pitch * (index + 0.5), width - 24);
        });
      });
      this.bottom += height + GAP;
      first += row.length;
    }
  }

  #table(rows: readonly string[][]): void {
    rows.forEach((row, index) => {
      const pitch = INNER / row.length;
      this.#font((index === 0 ? 26 : 31) * this.#squeeze, index === 0 ? FAINT : INK);
      for (const [column, cell] of row.entries())
        this.#pen.fillText(cell, MARGIN + (column + 0.5) * pitch, this.bottom + 18, pitch - 8);
      this.#yielding += TABLE_ROW;
      this.bottom += TABLE_ROW * this.#squeeze;
    });
    this.bottom += GAP;
  }

  #bars({ bars, caption }: Block & { kind: "bars" }): void {
    const [pitch, height] = [INNER / bars.length, 130];
    this.#pen.fillStyle = GOLD;
    bars.forEach(({ value }, index) => {
      this.#pen.fillRect(
        MARGIN + index * pitch,
        this.bottom + height * (1 - value),
        pitch * 0.92,
        height * value,
      );
    });
    Object.assign(this.#pen, { strokeStyle: INK, lineWidth: 4 }).beginPath();
    bars.forEach(({ target }, index) => {
      if (target !== undefined)
        this.#pen.lineTo(MARGIN + (index + 0.46) * pitch, this.bottom + height * (1 - target));
    });
    this.#pen.stroke();
    this.bottom += height + 6;
    this.#paragraph(caption, 27, FAINT);
  }

  #picture({ aspect, paint }: Picture): void {
    const width = Math.min(INNER, TALLEST_PICTURE * aspect) * this.#squeeze;
    this.#pen.save();
    this.#pen.translate((CANVAS.width - width) / 2, this.bottom);
    paint(this.#pen, width);
    this.#pen.restore();
    this.#yielding += width / aspect;
    this.bottom += width / aspect + GAP;
  }

  #invite({ qr, code, link }: Block & { kind: "invite" }): void {
    const module = 7;
    const side = (qr.length + 2 * QR_MARGIN) * module;
    const left = (CANVAS.width - side) / 2;
    this.#box(left, this.bottom, side, side, "#fff");
    this.#pen.fillStyle = "#000";
    for (const [y, row] of qr.entries()) {
      for (const [x, dark] of row.entries()) {
        if (dark)
          this.#pen.fillRect(
            left + (x + QR_MARGIN) * module,
            this.bottom + (y + QR_MARGIN) * module,
            module,
            module,
          );
      }
    }
    this.bottom += side + GAP;
    this.#paragraph(code, 72, GOLD, 700);
    this.#paragraph(link, 28, FAINT);
  }

  #buttons(buttons: readonly Button[]): void {
    const height = 78;
    this.#font(33, INK, 700);
    const widthOf = ({ label }: Button): number => Math.min(INNER, this.#pen.measureText(label).width + 56);
    const span = (row: readonly Button[]): number =>
      row.reduce((sum, button) => sum + widthOf(button) + GAP, -GAP);
    for (const row of wrap(buttons, span)) {
      let x = (CANVAS.width - span(row)) / 2;
      for (const button of row) {
        const width = widthOf(button);
        const hovered = button.label === this.#hovered;
        this.buttons.push({ ...button, x, y: this.bottom, width, height });
        this.#box(x, this.bottom, width, height, hovered ? INK : button.primary ? GOLD : "#443e63");
        this.#pen.fillStyle = hovered || button.primary ? NIGHT : INK;
        this.#pen.fillText(button.label, x + width / 2, this.bottom + height / 2 + 2, INNER - 56);
        x += width + GAP;
      }
      this.bottom += height + GAP;
    }
  }
}

function wrap<T>(items: readonly T[], widthOf: (row: T[]) => number, width = INNER): T[][] {
  const rows: T[][] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && widthOf([...row, item]) <= width) row.push(item);
    else rows.push([item]);
  }
  return rows;
}
