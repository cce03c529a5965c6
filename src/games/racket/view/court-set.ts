import { Color, MathUtils, Mesh, type Scene } from "three";
import type { Point3 } from "../../../../ecs/core/math.ts";
import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { fromTable, isOverTable } from "../../../../ecs/games/racket/court.ts";
import { currentTally, gymOf, type Served } from "../../../../ecs/games/racket/gym.ts";
import { nextShot } from "../../../../ecs/games/racket/machine.ts";
import { copyOf } from "../../../../ecs/games/racket/physics/flight.ts";
import { moveBall } from "../../../../ecs/games/racket/physics/move-ball.ts";
import type { Swing } from "../../../../ecs/games/racket/physics/swing.ts";
import { Label } from "../../../view/label.ts";
import { PLAIN, SCENERY } from "../../../view/materials.ts";
import type { Frame } from "../../../view/member-view.ts";
import { replaceGeometry } from "../../../view/vertex-buffer.ts";
import type { LevelSet } from "../../../view/view.ts";
import { OUTCOME_COLORS } from "../outcomes.ts";
import { scoreLines } from "../page/hud.ts";
import { BallsView } from "./balls-view.ts";
import { buildHall, buildMuzzle, buildRacket, hallOf } from "./hall.ts";

/** Seconds for which the end of a ball is marked, and ticks between two looks at the score. */
const MARKED = 0.9;
const SCORE_TICKS = 10;

const MARK_COLORS = {
  returned: new Color(OUTCOME_COLORS.returned),
  mistake: new Color(OUTCOME_COLORS.mistake),
};

/** A drill as it is seen. A device places the racket, and calls `present` last thing before each frame is drawn. */
export class CourtSet implements LevelSet {
  readonly racket = new Mesh(undefined, PLAIN);
  readonly balls = new BallsView();
  readonly #hall = new Mesh(undefined, SCENERY);
  readonly #muzzle = new Mesh(undefined, PLAIN);
  readonly #lines = [new Label(1), new Label(1)];
  /** The balls whose stroke has been given to a device, and those that were struck on this frame's ticks. */
  readonly #told = new WeakSet<Served>();
  #struck: Served[] = [];
  #marks: { at: Point3; color: Color; seconds: number }[] = [];
  #world: World | undefined;

  constructor(scene: Scene) {
    scene.add(
      this.#hall,
      this.#muzzle,
      this.racket,
      this.balls.root,
      ...this.#lines.map(({ sprite }) => sprite),
    );
    scene.fog = null;
  }

  show(world: World): void {
    const { court } = gymOf(world);
    const { z } = hallOf(court);
    const height = (z + court.stance) / 18;
    this.#world = world;
    this.#struck = [];
    this.#marks = [];
    replaceGeometry(this.#hall, buildHall(court));
    replaceGeometry(this.#muzzle, buildMuzzle(court));
    replaceGeometry(this.racket, buildRacket(court));
    this.#muzzle.position.copy(fromTable(court, [0, court.machine.behind, court.machine.above]));
    this.balls.show(court);
    for (const [row, line] of this.#lines.entries()) {
      line.resize(height * (row === 0 ? 1.4 : 1));
      line.sprite.position.set(0, 1.65 + height * (row === 0 ? 1.35 : 0), 0.6 - z);
    }
    this.#writeScore(world);
  }

  noteTick(): void {
    const world = this.#world;
    if (!world) return;
    const { court } = gymOf(world);
    for (const { type, subject } of world.events) {
      if (type === "struck") this.#struck.push(world.components.Served.get(subject));
      const ball = (type === "returned" || type === "faulted") && currentTally(world).balls.at(-1);
      if (!ball || ball.outcome === "lost") continue;
      const at = fromTable(court, ball.end);
      // The overlays float over what they are on.
      at.y = (isOverTable(court, at) ? at.y : 0) - 0.05;
      this.#marks.push({ at, color: MARK_COLORS[ball.outcome], seconds: 0 });
    }
    if (world.tick % SCORE_TICKS === 0 || world.events.length > 0) this.#writeScore(world);
  }

  update({ overlays, seconds }: Frame): void {
    const world = this.#world;
    if (!world) return;
    const { court } = gymOf(world);
    const [x, y] = nextShot(world)?.bounce ?? [0, -1];
    const { rotation } = this.#muzzle;
    rotation.y = MathUtils.damp(rotation.y, Math.atan2(x, court.machine.behind - y), 12, seconds);
    this.#marks = this.#marks.filter((mark) => mark.seconds < MARKED);
    for (const mark of this.#marks) {
      const radius = court.ball.diameter * (2 + 4 * mark.seconds);
      overlays.fan(mark.at, radius, radius, mark.color, 1 - mark.seconds / MARKED);
      mark.seconds += seconds;
    }
    // In a rehearsal no device does.
    if (world.components.Brain.has(world.players[0])) this.present(0, []);
  }

  /**
   * Draws the balls as they are these seconds after the last tick, which is what the next will find, and gives the places
   * of the strokes that are new. So a stroke is heard on the frame in which it is made, though that may have no tick.
   */
  present(ahead: number, swing: Swing): Point3[] {
    const world = this.#world;
    if (!world) return [];
    const { Served } = world.components;
    const { court } = gymOf(world);
    const now = world.tick * SECONDS_PER_TICK;
    const struck = this.#struck.splice(0);
    const balls = Served.entities.map((entity) => {
      const ball = copyOf(Served.get(entity));
      moveBall(
        court,
        ball,
        now,
        now + ahead,
        swing,
        (touched) => touched === "racket" && struck.push(Served.get(entity)),
      );
      return ball;
    });
    this.balls.draw(court, balls, now + ahead);
    return struck.filter((ball) => !this.#told.has(ball) && this.#told.add(ball)).map(({ at }) => at);
  }

  #writeScore(world: World): void {
    for (const [row, text] of scoreLines(world).entries()) this.#lines[row].write(text);
  }
}
