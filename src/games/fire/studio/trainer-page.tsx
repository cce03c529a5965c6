import type { JSX } from "preact";
import "./fire-studio.css";
import { useState } from "preact/hooks";
import { loadWhatWorks } from "../../../../ecs/content/load-content.ts";
import { FIRE_RULES, type FireContent } from "../../../../ecs/games/fire/content.ts";
import { type ContentBundle, fetchContentBundle, watchContentBundle } from "../../../page/content-bundle.ts";
import { servedFiles } from "../../../session/library.ts";
import { Button, Choice, FileButton, Problem, UndoButtons } from "../../../studio/controls.tsx";
import { COLORS } from "../plan-paths.ts";
import { designOfFile, type Kind } from "./design.ts";
import { MarkLists } from "./mark-lists.tsx";
import { ALL_KINDS, KINDS } from "./marks.ts";
import { PlanEditor } from "./plan-editor.tsx";
import { PlanKey } from "./plan-key.tsx";
import { Sharing } from "./sharing.tsx";
import { TargetControls } from "./target-controls.tsx";
import { Trainer } from "./trainer.ts";

const KEY = {
  Flames: COLORS.fire,
  Smoke: "#a9aab0",
  "Group and its route": COLORS.route,
  Exit: COLORS.exit,
  "Player's start": COLORS.start,
  "Pinned fire": KINDS.pins.color,
};

export async function loadTrainerPage(): Promise<() => JSX.Element> {
  const contentOf = (bundle: ContentBundle): FireContent => loadWhatWorks(FIRE_RULES, servedFiles(bundle));
  const bundle = await fetchContentBundle(FIRE_RULES.id);
  const trainer = new Trainer(contentOf(bundle));
  watchContentBundle(bundle, (latest) => {
    trainer.content = contentOf(latest);
  });
  return () => <TrainerPage trainer={trainer} />;
}

function TrainerPage({ trainer }: { trainer: Trainer }): JSX.Element {
  const layout = trainer.layout.value;
  const [chosen, setTool] = useState<Kind>();
  // A building with no exits can use nothing else.
  const tool = layout?.marks.exits.length === 0 ? "exits" : chosen;
  return (
    <main class="beside trainer">
      <aside class="stack">
        <BuildingChoice trainer={trainer} />
        <TargetControls trainer={trainer} />
        <Sharing made={trainer.current} />
      </aside>
      <div class="stack">
        <div class="row">
          <Button pressed={!tool} onClick={() => setTool(undefined)}>
            Move
          </Button>
          <small>or add</small>
          {ALL_KINDS.map((kind) => (
            <Button key={kind} pressed={tool === kind} onClick={() => setTool(kind)}>
              {KINDS[kind].noun}
            </Button>
          ))}
          <span class="spacer" />
          <UndoButtons history={trainer.history} step={(direction) => trainer.step(direction)} />
        </div>
        <Status trainer={trainer} />
        {layout && (
          <>
            {/* Keeps the exit tool chosen once the first exit is down. */}
            <div onClickCapture={() => setTool(tool)}>
              <PlanEditor trainer={trainer} layout={layout} tool={tool} />
            </div>
            <PlanKey colors={KEY} />
            <small>Drag a mark to move it, or select it and use the arrow keys. Delete removes it.</small>
            <MarkLists trainer={trainer} layout={layout} />
          </>
        )}
      </div>
    </main>
  );
}

function BuildingChoice({ trainer }: { trainer: Trainer }): JSX.Element {
  const { name, marks } = trainer.design.value;
  const remembered = trainer.shelf.value.map((design) => design.name).sort();
  return (
    <section class="card">
      <Choice
        label="Building"
        value={name}
        options={[...trainer.content.buildings.keys(), ...remembered]}
        onChange={(chosen) => trainer.choose(chosen)}
      />
      <div class="row">
        <FileButton
          label="Open a file"
          onFile={(file) => trainer.open(designOfFile(trainer.content, file))}
        />
        <Button disabled={Object.keys(marks).length === 0} onClick={() => trainer.change({ marks: {} })}>
          Reset marks
        </Button>
      </div>
      <small>A building as JSON, WKT or map rows, or a level file.</small>
      <Problem
        text={
          trainer.isKept.value
            ? ""
            : "This browser will not keep this drill. Download its level before you leave."
        }
      />
    </section>
  );
}

function Status({ trainer }: { trainer: Trainer }): JSX.Element {
  const { current, problem } = trainer;
  const refusal = trainer.notice.value || problem;
  const people = current?.site.building.file.groups.reduce((sum, { count }) => sum + count, 0);
  return (
    <div class="status">
      {refusal ? (
        <Problem text={refusal} />
      ) : (
        <p role="status">
          {current ? (
            `Ready. Fires: ${current.drill.fires.length}, of which ${current.drill.measured.fires} must be put out. People: ${people}.`
          ) : (
            <>
              Placing fires… <small>A target that is out of reach takes longer to rule out.</small>
            </>
          )}
        </p>
      )}
    </div>
  );
}
