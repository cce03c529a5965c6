import type { Point } from "../../../../ecs/core/math.ts";
import { angleOf, boundsOf, toPlan } from "../../../../ecs/games/fit/spaces/alignment.ts";
import { sidesOf } from "../../../../ecs/games/fit/spaces/sketch.ts";
import {
  middleOf,
  type Place,
  type SpaceFile,
  toPoint,
} from "../../../../ecs/games/fit/spaces/space-file.ts";
import type { Wall } from "../../../../ecs/space/plans/walls.ts";
import { createPicture, type Picture } from "../../../menus/picture.ts";
import { PLAN_COLORS } from "../plan-colors.ts";

const ASPECT = 2;

/** As a share of the picture's height. */
const BORDER = 0.1;

/** In the space's coordinates: where the player is, and a wall whose ends they are to mark. */
export interface Marks {
  head?: Point;
  wall?: Wall;
}

/** A room from above, with its longest wall across the picture. */
export function pictureOfRoom(file: SpaceFile, { head, wall }: Marks): Picture {
  const turned = { x: 0, z: 0, angle: angleOf(sidesOf(file)[0]) };
  const { least, most } = boundsOf(file.floor.flat().map((place) => toPlan(turned, toPoint(place))));
  return createPicture("A plan of the room", ASPECT, (pen, width) => {
    const height = width / ASPECT;
    const scale = (1 - 2 * BORDER) * Math.min(width / (most.x - least.x), height / (most.z - least.z));
    const pixelOf = (point: Point): [number, number] => {
      const { x, z } = toPlan(turned, point);
      return [
        width / 2 + scale * (x - (least.x + most.x) / 2),
        height / 2 + scale * (z - (least.z + most.z) / 2),
      ];
    };
    const fill = (outline: Place[], color: string): void => {
      pen.beginPath();
      for (const place of outline) pen.lineTo(...pixelOf(toPoint(place)));
      pen.fillStyle = color;
      pen.fill();
    };
    const write = (at: Point, text: string, color: string, size: number): void => {
      Object.assign(pen, { fillStyle: color, textAlign: "center", textBaseline: "middle" });
      pen.font = `700 ${size * height}px system-ui, sans-serif`;
      pen.fillText(text, ...pixelOf(at));
    };
    const badge = (at: Point, text: string): void => {
      pen.beginPath();
      pen.arc(...pixelOf(at), 0.085 * height, 0, 2 * Math.PI);
      pen.fillStyle = PLAN_COLORS.item;
      pen.fill();
      write(at, text, "#ffffff", text.length > 1 ? 0.075 : 0.12);
    };
    pen.beginPath();
    pen.rect(0, 0, width, height);
    pen.save();
    pen.clip();
    for (const outline of file.floor) fill(outline, PLAN_COLORS.floor);
    for (const { outline } of file.obstacles) fill(outline, PLAN_COLORS.furniture);
    for (const { outline, label = "" } of file.obstacles)
      write(middleOf(outline), label, PLAN_COLORS.ink, 0.055);
    if (head) badge(head, "you");
    for (const [index, end] of (wall ? [wall.from, wall.to] : []).entries()) badge(end, `${index + 1}`);
    pen.restore();
  });
}
