import { clamp } from "../../../../ecs/core/math.ts";
import type { Court } from "../../../../ecs/games/racket/court.ts";
import type { CountedBall } from "../../../../ecs/games/racket/tally.ts";
import { createPicture, type Picture } from "../../../menus/picture.ts";
import { markedSpot, OUTCOME_COLORS, OUTCOME_KEY } from "../outcomes.ts";

/** Round the table, as a share of its width. A ball that ended further out is marked at the edge. */
const BORDER = 0.14;

/** The table on its side, with the player at the left. Each outcome has a shape of its own as well as a colour. */
export function mapOfBalls({ table, net }: Court, balls: readonly CountedBall[]): Picture {
  const border = BORDER * table.width;
  const [long, wide] = [table.length + 4 * border, table.width + 2 * border];
  return createPicture(
    `A map of the table, with you at the left. ${OUTCOME_KEY}`,
    long / wide,
    (pen, width) => {
      const [scale, size] = [width / long, table.width / 55];
      pen.save();
      pen.scale(scale, scale);
      pen.translate(long / 2, wide / 2);
      pen.fillStyle = table.color;
      pen.fillRect(-table.length / 2, -table.width / 2, table.length, table.width);
      pen.fillStyle = "#ffffff";
      pen.fillRect(
        -size / 4,
        -table.width / 2 - Math.min(border, net.overhang),
        size / 2,
        table.width + 2 * Math.min(border, net.overhang),
      );
      pen.lineWidth = size / 2;
      for (const ball of balls) {
        const [x, y] = markedSpot(ball);
        const [across, down] = [
          clamp(y, size * 2 - long / 2, long / 2 - size * 2),
          clamp(x, size * 2 - wide / 2, wide / 2 - size * 2),
        ];
        pen.fillStyle = pen.strokeStyle = OUTCOME_COLORS[ball.outcome];
        pen.beginPath();
        if (ball.outcome !== "mistake") pen.arc(across, down, size, 0, 2 * Math.PI);
        for (const slant of ball.outcome === "mistake" ? [size, -size] : []) {
          pen.moveTo(across - size, down - slant);
          pen.lineTo(across + size, down + slant);
        }
        if (ball.outcome === "returned") pen.fill();
        else pen.stroke();
      }
      pen.restore();
    },
  );
}
