import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Content } from "../../../../ecs/content/content.ts";
import { loadWhatWorks } from "../../../../ecs/content/load-content.ts";
import { InputError } from "../../../../ecs/content/problems.ts";
import { MAX_SEED } from "../../../../ecs/core/random.ts";
import { RACKET_RULES } from "../../../../ecs/games/racket/content.ts";
import { courtOf, type RacketPreset, USUAL_COURT } from "../../../../ecs/games/racket/level.ts";
import { type DrillFile, levelOfFile } from "../../../../ecs/games/racket/read-level.ts";
import { SHOT_LIMITS } from "../../../../ecs/games/racket/shot.ts";
import { fromShare, MEANS, type Targets, USUAL_SHOTS } from "../../../../ecs/games/racket/synthesis/cost.ts";
import { SIDES, type Side } from "../../../../ecs/games/racket/synthesis/envelope.ts";
import { fetchContentBundle } from "../../../page/content-bundle.ts";
import { download } from "../../../page/download.ts";
import { servedFiles } from "../../../session/library.ts";
import { Button, Choice, Problem } from "../../../studio/controls.tsx";
import { LabelledNumber } from "../../../studio/number-field.tsx";
import { PlayLink } from "../../../studio/play-link.tsx";
import { drawDrill, makeDrillFile } from "../drill-file.tsx";
import { DrillPlan } from "../table-plan.tsx";

const UNITS = {
  distance: ["Distance", "m between bounces", 2],
  speed: ["Speed", "m/s", 1],
  frequency: ["Frequency", "balls a minute", 0],
} as const;

interface Design extends Omit<Targets, "duration"> {
  court: string;
  seed: number;
}

const FIRST: Design = {
  court: USUAL_COURT,
  seed: 1,
  distance: 0.5,
  speed: 0.5,
  frequency: 0.5,
  side: "any",
  shots: USUAL_SHOTS,
};

export async function loadDrillPage(): Promise<() => JSX.Element> {
  const content = loadWhatWorks(RACKET_RULES, servedFiles(await fetchContentBundle(RACKET_RULES.id)));
  return () => <DrillPage content={content} />;
}

/** Or why there is none. */
function drillOf(content: Content, { court, seed, ...targets }: Design): DrillFile | string {
  try {
    return makeDrillFile(content, { court: courtOf(content, court), targets, seed });
  } catch (error) {
    if (error instanceof InputError) return error.message.replaceAll("--", "");
    throw error;
  }
}

function DrillPage({ content }: { content: Content }): JSX.Element {
  const [design, setDesign] = useState(FIRST);
  const [notice, setNotice] = useState("");
  const change = (changed: Partial<Design>): void => {
    setDesign({ ...design, ...changed });
    setNotice("");
  };
  const court = courtOf(content, design.court);
  const made = useMemo(() => drillOf(content, design), [design]);
  const drill = typeof made === "string" ? undefined : made;
  const level = useMemo(() => drill && levelOfFile(drill), [drill]);
  const presets = ([...content.presets.values()] as RacketPreset[])
    .filter(({ targets, adapt }) => targets && !targets.duration && !adapt)
    .sort(
      (a, b) =>
        Number(b.court === USUAL_COURT) - Number(a.court === USUAL_COURT) ||
        (a.targets?.speed ?? 0) - (b.targets?.speed ?? 0),
    );
  return (
    <main class="beside">
      <aside class="stack">
        <section class="card">
          <div class="row">
            {presets.map(({ id, title, court, targets }) => (
              <Button key={id} onClick={() => change({ shots: USUAL_SHOTS, ...targets, court })}>
                {title}
              </Button>
            ))}
          </div>
          {MEANS.map((mean) => {
            const [label, unit, digits] = UNITS[mean];
            return (
              <label key={mean} class="slider">
                <span>
                  {label} {design[mean].toFixed(2)}{" "}
                  <small>{`${fromShare(court.ranges[mean], design[mean]).toFixed(digits)} ${unit}`}</small>
                </span>
                <input
                  type="range"
                  aria-label={label}
                  min={0}
                  max={1}
                  step={0.01}
                  value={design[mean]}
                  onInput={(event) => change({ [mean]: event.currentTarget.valueAsNumber })}
                />
              </label>
            );
          })}
          <Choice
            label="Side"
            value={design.side}
            options={SIDES}
            onChange={(side) => change({ side: side as Side })}
          />
          <Choice
            label="Court"
            value={design.court}
            options={content.courts.keys()}
            onChange={(court) => change({ court })}
          />
          <LabelledNumber
            label="Shots"
            whole
            range={[SHOT_LIMITS.least, SHOT_LIMITS.synthesized]}
            value={design.shots}
            onChange={(shots) => change({ shots })}
            onRefuse={setNotice}
          />
          <LabelledNumber
            label="Seed"
            whole
            range={[0, MAX_SEED]}
            value={design.seed}
            onChange={(seed) => change({ seed })}
            onRefuse={setNotice}
          />
        </section>
        <section class="card">
          <h2>Play and share</h2>
          <PlayLink game={RACKET_RULES.id} level={level} tooLarge="This drill is too long for a link." />
          <div class="row">
            <Button
              disabled={!drill}
              onClick={() => download(`drill-${design.seed}.json`, `${JSON.stringify(drill)}\n`)}
            >
              Download level
            </Button>
            <Button
              disabled={!drill}
              onClick={() => drill && download(`drill-${design.seed}.svg`, drawDrill(court, drill))}
            >
              Download SVG
            </Button>
          </div>
        </section>
      </aside>
      <div class="stack">
        <Problem text={notice || (typeof made === "string" ? made : "")} />
        {drill && (
          <>
            <p role="status">{`${drill.shots.length} shots in ${drill.measured.duration.toFixed(0)} s. Measured: ${MEANS.map((mean) => `${mean} ${drill.measured[mean].toFixed(2)}`).join(", ")}.`}</p>
            <DrillPlan court={court} shots={drill.shots} />
          </>
        )}
      </div>
    </main>
  );
}
