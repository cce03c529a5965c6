import { render } from "preact-render-to-string";
import type { Content } from "../../../ecs/content/content.ts";
import { InputError } from "../../../ecs/content/problems.ts";
import type { Court } from "../../../ecs/games/racket/court.ts";
import { carriedCourt } from "../../../ecs/games/racket/level.ts";
import type { DrillFile } from "../../../ecs/games/racket/read-level.ts";
import type { Shot } from "../../../ecs/games/racket/shot.ts";
import { DEFAULT_WEIGHTS, MEANS } from "../../../ecs/games/racket/synthesis/cost.ts";
import {
  appraise,
  checkReach,
  type DrillRequest,
  synthesize,
} from "../../../ecs/games/racket/synthesis/synthesize.ts";
import { TOLERANCE } from "../../../ecs/games/racket/synthesis/varied.ts";
import { DrillPlan } from "./table-plan.tsx";

/** A level file, of these recorded shots or of synthesized ones. Throws if `varied` cannot keep its tolerances. */
export function makeDrillFile(content: Content, request: DrillRequest, recorded?: Shot[]): DrillFile {
  const { court, targets, seed, weights = DEFAULT_WEIGHTS } = request;
  const strategy = recorded ? "recorded" : (request.strategy ?? "varied");
  if (strategy === "varied") checkReach(court, targets);
  const shots = recorded ?? synthesize(request);
  const { measured, cost } = appraise(court, targets, shots, weights);
  const missed =
    strategy === "varied" && MEANS.find((mean) => Math.abs(measured[mean] - targets[mean]) > TOLERANCE);
  if (missed)
    throw new InputError(
      `--${missed} ${targets[missed]} is out of reach with these other targets: seed ${seed} came to ${measured[missed].toFixed(2)}.`,
    );
  return {
    format: 1,
    game: "racket",
    seed,
    strategy,
    targets,
    weights,
    measured,
    cost,
    court: carriedCourt(content, court),
    shots,
  };
}

/** An SVG file. */
export function drawDrill(court: Court, { shots }: DrillFile): string {
  return `${render(<DrillPlan court={court} shots={shots} />)}\n`;
}
