import type { JSX } from "preact";
import { chunksInUse, findChunk } from "../../../../ecs/content/load-content.ts";
import { MEASURES, type Measure } from "../../../../ecs/games/course/synthesis/measures.ts";
import type { Candidate } from "../../../../ecs/games/course/synthesis/request.ts";
import { Button } from "../../../studio/controls.tsx";
import { PlanCanvas } from "../../../studio/plan-canvas.tsx";
import { PackSwitch } from "./pack-switch.tsx";
import { RoomFigures } from "./room-figures.tsx";
import { candidatesWith, library, optionalPacks, packsWith, play } from "./workspace.ts";

/** Rooms within this of a figure serve for it, and a level wants this many to choose from. */
const NEAR = 0.05;
const ENOUGH = 2;

const BANDS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];

function Coverage({
  candidates,
  measure,
}: {
  candidates: readonly Candidate[];
  measure: Measure;
}): JSX.Element {
  const counts = BANDS.map(
    (band) =>
      candidates.filter(({ [measure]: figure = -1 }) => figure >= band - NEAR && figure < band + NEAR).length,
  );
  const gaps = BANDS.filter((_, index) => counts[index] < ENOUGH);
  return (
    <section class="card">
      <h2>{measure === "degree" ? "Rooms at each degree" : "Rooms at each level of teamwork"}</h2>
      <div class="histogram">
        {BANDS.map((band, index) => (
          <div key={band} class={counts[index] < ENOUGH ? "gap" : ""}>
            {counts[index]}
            <i style={{ height: `${(4 * counts[index]) / Math.max(1, ...counts)}em` }} />
            <small>{band}</small>
          </div>
        ))}
      </div>
      <p>
        {gaps.length > 0
          ? `Gaps: there are fewer than ${ENOUGH} rooms near ${gaps.join(", ")}. A level can reach such a mean only by mixing rooms from either side of it.`
          : "No gaps."}
      </p>
    </section>
  );
}

export function LibraryPage(): JSX.Element {
  const { content, measured } = library.value;
  const rooms = chunksInUse(content, packsWith(optionalPacks.value))
    .map((id) => ({ chunk: findChunk(content, id), figures: measured.find((entry) => entry.id === id) }))
    .sort((a, b) => (a.figures?.degree ?? -1) - (b.figures?.degree ?? -1));
  return (
    <main>
      <PackSwitch />
      {[...MEASURES].reverse().map((measure) => (
        <Coverage key={measure} candidates={candidatesWith(optionalPacks.value)} measure={measure} />
      ))}
      <div class="gallery">
        {rooms.map(({ chunk, figures }) => (
          <article key={chunk.id} class="card">
            <PlanCanvas plan={chunk} label={`Plan of ${chunk.title}`} />
            <h3>{chunk.title}</h3>
            <small>{chunk.id}</small>
            {figures ? <RoomFigures figures={figures} /> : <p>Not measured</p>}
            <div class="row">
              <a href={`#room/${chunk.id}`}>Open</a>
              <Button onClick={() => play({ rooms: [chunk.id], seed: 1 })}>Play</Button>
            </div>
          </article>
        ))}
      </div>
    </main>
  );
}
