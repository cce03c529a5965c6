import type { Point } from "../../../core/math.ts";
import type { Wall } from "../../../space/plans/walls.ts";
import type { Box, Raster } from "./raster.ts";

export function dotsIn({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}

/** In metres, and larger all round by `grown`. */
export function cornersOf({ left, top, right, bottom }: Box, step: number, grown = 0): Point[] {
  const [x, z] = [
    [left * step - grown, right * step + grown],
    [top * step - grown, bottom * step + grown],
  ];
  return [
    { x: x[0], z: z[0] },
    { x: x[1], z: z[0] },
    { x: x[1], z: z[1] },
    { x: x[0], z: z[1] },
  ];
}

/** Up to `most` boxes, each the largest that is left, of the dots with this value in a part up to 31 dots wide. */
export function largestBoxes(raster: Raster, part: Box, value: number, most: number): Box[] {
  const { dots, columns } = raster;
  const lines: number[] = [];
  for (let row = part.top; row < part.bottom; row++) {
    let bits = 0;
    for (let column = part.left; column < part.right; column++)
      if (dots[column + row * columns] === value) bits |= 1 << (column - part.left);
    lines.push(bits);
  }
  const boxes: Box[] = [];
  while (boxes.length < most && lines.some(Boolean)) {
    const { left, top, right, bottom } = largestIn(lines);
    for (let row = top; row < bottom; row++) lines[row] &= ~((1 << right) - (1 << left));
    boxes.push({
      left: part.left + left,
      top: part.top + top,
      right: part.left + right,
      bottom: part.top + bottom,
    });
  }
  return boxes;
}

/** Each line has a bit for each dot. */
function largestIn(lines: readonly number[]): Box {
  let best: Box = { left: 0, top: 0, right: 0, bottom: 0 };
  for (let top = 0; top < lines.length; top++) {
    // It could have started a line sooner.
    if (top > 0 && lines[top] === lines[top - 1]) continue;
    for (let [bottom, common] = [top + 1, lines[top]]; common !== 0; common &= lines[bottom++] ?? 0) {
      if ((common & (lines[bottom] ?? 0)) === common) continue;
      let [width, ends] = [1, common];
      for (; (ends & (ends << 1)) !== 0; width++) ends &= ends << 1;
      const right = 32 - Math.clz32(ends);
      if (width * (bottom - top) > dotsIn(best)) best = { left: right - width, top, right, bottom };
    }
  }
  return best;
}

/** Covers the dots that are not 0, with boxes that do not overlap. */
export function coverOf({ dots, columns, rows }: Raster): Box[] {
  const boxes: Box[] = [];
  let above = new Map<number, Box>();
  for (let row = 0; row < rows; row++) {
    const here = new Map<number, Box>();
    for (const [left, right] of runsOf(columns, (column) => dots[column + row * columns] !== 0)) {
      const known = above.get(left);
      const box = known?.right === right ? known : { left, top: row, right, bottom: row };
      if (box !== known) boxes.push(box);
      box.bottom++;
      here.set(left, box);
    }
    above = here;
  }
  return boxes;
}

/** The edge of the dots that are not 0, in metres. */
export function outlineOf(raster: Raster): Wall[] {
  const { columns, rows, step } = raster;
  const at = (column: number, row: number): Point => ({ x: column * step, z: row * step });
  const walls: Wall[] = [];
  for (let row = 0; row <= rows; row++)
    for (const [start, end] of runsOf(
      columns,
      (column) => !raster.at(column, row - 1) !== !raster.at(column, row),
    ))
      walls.push({ from: at(start, row), to: at(end, row) });
  for (let column = 0; column <= columns; column++)
    for (const [start, end] of runsOf(rows, (row) => !raster.at(column - 1, row) !== !raster.at(column, row)))
      walls.push({ from: at(column, start), to: at(column, end) });
  return walls;
}

function runsOf(count: number, isSet: (index: number) => boolean): [start: number, end: number][] {
  const runs: [number, number][] = [];
  for (let index = 0; index < count; index++) {
    const start = index;
    while (index < count && isSet(index)) index++;
    if (index > start) runs.push([start, index]);
  }
  return runs;
}
