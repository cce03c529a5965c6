import type { Point3 } from "../../../core/math.ts";
import type { Ball } from "./flight.ts";
import { atMost, cross, dot, plus, scaled, ZERO } from "./vector.ts";

export interface Surface {
  restitution: number;
  friction: number;
  grip: number;
}

/** A thin shell's moment of inertia, over its mass times its radius squared. */
const INERTIA = 2 / 3;

/** Friction at the point of contact trades speed for spin, until the ball grips or Coulomb's limit is reached. */
export function bounce(
  ball: Ball,
  radius: number,
  surface: Surface,
  normal: Point3,
  moving: Point3 = ZERO,
): void {
  const relative = plus(ball.velocity, moving, -1);
  const closing = -dot(relative, normal);
  if (closing <= 0) return;
  const push = (1 + surface.restitution) * closing;
  const slip = plus(plus(relative, normal, closing), cross(ball.spin, normal), -radius);
  const rub = atMost(scaled(slip, (-(1 + surface.grip) * INERTIA) / (1 + INERTIA)), surface.friction * push);
  ball.velocity = plus(plus(ball.velocity, normal, push), rub);
  ball.spin = plus(ball.spin, cross(normal, rub), -1 / (INERTIA * radius));
}
