import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { loadWhatWorks } from "../../../../ecs/content/load-content.ts";
import type { SourceFile } from "../../../../ecs/content/problems.ts";
import { MAX_SEED } from "../../../../ecs/core/random.ts";
import { FIT_RULES } from "../../../../ecs/games/fit/content.ts";
import type { FitLevel } from "../../../../ecs/games/fit/level.ts";
import { readSpace } from "../../../../ecs/games/fit/spaces/space.ts";
import { SPACE_LIMITS } from "../../../../ecs/games/fit/spaces/space-file.ts";
import { PLAYS, type Play } from "../../../../ecs/games/fit/synthesis/items.ts";
import { MARGINS } from "../../../../ecs/games/fit/synthesis/site.ts";
import { fetchContentBundle } from "../../../page/content-bundle.ts";
import { download } from "../../../page/download.ts";
import { servedFiles } from "../../../session/library.ts";
import { Button, Choice, FileButton, Problem, UndoButtons } from "../../../studio/controls.tsx";
import { LabelledNumber } from "../../../studio/number-field.tsx";
import { PlayLink } from "../../../studio/play-link.tsx";
import { drawLevel } from "../level-picture.tsx";
import { KEY, LevelLayers } from "../plan-layers.tsx";
import { MOST_KEPT } from "../shelf.ts";
import { frameOf, PlanSheet } from "./plan-sheet.tsx";
import { RoomDesk, type Wishes } from "./room-desk.ts";
import { nameOf, outlineOf, type Shape, withFurniture } from "./shapes.ts";
import { SpaceEditor } from "./space-editor.tsx";

/** Of a level that is played from here. */
const ROUNDS = 3;

const NOT_KEPT = `This browser will not keep this room: its storage is blocked or full, or it has ${MOST_KEPT} rooms. Download it before you leave.`;

const TOOLS = [
  [undefined, "Move"],
  ["floor", "Draw floor"],
  ["obstacles", "Draw furniture"],
] as const;

export async function loadRoomPage(): Promise<() => JSX.Element> {
  const { spaces } = loadWhatWorks(FIT_RULES, servedFiles(await fetchContentBundle(FIT_RULES.id)));
  const { id: _, ...example } = (spaces.get(FIT_RULES.practice) ?? [...spaces.values()][0]).file;
  const desk = new RoomDesk(example);
  return () => <RoomPage desk={desk} />;
}

function RoomPage({ desk }: { desk: RoomDesk }): JSX.Element {
  const [tool, setTool] = useState<Shape["kind"]>();
  const [space, level] = [desk.space.value, desk.level.value];
  const sheet = frameOf(space, { x: 0, z: 0, angle: desk.angle }, 1);
  return (
    <main class="beside room-page">
      <aside class="stack">
        <RoomChoice desk={desk} />
        <WishFields desk={desk} />
        <Sharing desk={desk} />
      </aside>
      <div class="stack">
        <div class="row">
          {TOOLS.map(([kind, label]) => (
            <Button key={label} pressed={tool === kind} onClick={() => setTool(kind)}>
              {label}
            </Button>
          ))}
          <UndoButtons history={desk.history} step={(direction) => desk.step(direction)} />
        </div>
        <div class="columns">
          <SpaceEditor desk={desk} sheet={sheet} tool={tool} onDrawn={() => setTool(undefined)} />
          {typeof level === "string" ? (
            <div>
              <Problem text={level} />
            </div>
          ) : (
            <div class="stack">
              <PlanSheet sheet={sheet} label="Its level">
                <LevelLayers sheet={sheet} space={space} drawing={level} />
              </PlanSheet>
              <p role="status">
                {`${level.measured.area.toFixed(1)} m² of ground, ${(100 * level.measured.coverage).toFixed(0)}% of the free floor. Variation ${level.measured.variation.toFixed(2)}.`}
              </p>
              <small>{KEY}</small>
            </div>
          )}
        </div>
        <Problem text={desk.notice.value} />
        <ShapeFields desk={desk} />
        <small>
          Drag a shape or one of its corners, or use the arrow keys. Drag the dot in a side to add a corner.
          Delete removes a shape or a corner.
        </small>
      </div>
    </main>
  );
}

function RoomChoice({ desk }: { desk: RoomDesk }): JSX.Element {
  const { title } = desk.space.value;
  const kept = desk.kept.value;
  const openFile = (file: SourceFile): void => {
    const space = readSpace(file).file;
    desk.open(space, space.title || file.path.replace(/\.\w+$/, "").slice(0, 70));
    desk.change(desk.space.value);
  };
  return (
    <section class="card">
      <Choice
        label="Room"
        value={title}
        options={kept.map((space) => space.title).sort()}
        onChange={(chosen) => desk.choose(kept.find((space) => space.title === chosen) ?? desk.space.value)}
      />
      <label>
        Name
        <input
          type="text"
          value={title}
          maxLength={70}
          onChange={(event) => desk.rename(event.currentTarget.value)}
        />
      </label>
      <div class="row">
        <Button onClick={() => desk.open()}>New</Button>
        <FileButton label="Open a file" onFile={openFile} />
        <Button
          disabled={!kept.some((space) => space.title === title)}
          onClick={() => confirm(`Delete “${title}” from this browser?`) && desk.forget()}
        >
          Delete
        </Button>
      </div>
      <small>Rooms that you confirm in VR, in this browser, are listed here too.</small>
      <Problem text={desk.isKept.value ? "" : NOT_KEPT} />
    </section>
  );
}

function WishFields({ desk }: { desk: RoomDesk }): JSX.Element {
  const wishes = desk.wishes.value;
  const change = (changed: Partial<Wishes>): void => {
    desk.wishes.value = { ...wishes, ...changed };
    desk.notice.value = "";
  };
  const fields = [
    ["variation", "Variation", [0, 1]],
    ["margin", "Margin, m", [MARGINS.least, MARGINS.most]],
    ["seed", "Seed", [0, MAX_SEED]],
  ] as const;
  return (
    <section class="card">
      <Choice
        label="Game"
        value={wishes.play}
        options={PLAYS}
        onChange={(play) => change({ play: play as Play })}
      />
      {fields.map(([key, label, range]) => (
        <LabelledNumber
          onRefuse={(message) => desk.refuse(message)}
          key={key}
          {...{ label, range }}
          whole={key === "seed"}
          value={wishes[key]}
          onChange={(value) => change({ [key]: value })}
        />
      ))}
    </section>
  );
}

function ShapeFields({ desk }: { desk: RoomDesk }): JSX.Element | null {
  const [space, shape] = [desk.space.value, desk.chosen.value];
  if (!shape || !outlineOf(space, shape)) return null;
  const furniture = shape.kind === "obstacles" && space.obstacles[shape.index];
  return (
    <section class="card row">
      <b>{nameOf(space, shape)}</b>
      {furniture && (
        <>
          <label>
            Label
            <input
              value={furniture.label ?? ""}
              maxLength={60}
              onChange={(event) =>
                desk.change(
                  withFurniture(space, shape.index, { label: event.currentTarget.value || undefined }),
                )
              }
            />
          </label>
          <LabelledNumber
            onRefuse={(message) => desk.refuse(message)}
            label="Height, m"
            range={[0, SPACE_LIMITS.height]}
            value={furniture.height}
            onChange={(height) => desk.change(withFurniture(space, shape.index, { height }))}
          />
        </>
      )}
      <Button onClick={() => desk.remove(shape)}>Remove</Button>
    </section>
  );
}

function Sharing({ desk }: { desk: RoomDesk }): JSX.Element {
  const [space, made] = [desk.space.value, desk.level.value];
  const fitted = typeof made === "string" ? undefined : made;
  const level = useMemo(
    (): FitLevel | undefined =>
      fitted && { seed: fitted.seed, play: fitted.play, rounds: ROUNDS, targets: fitted.targets, space },
    [fitted],
  );
  const name =
    space.title
      .toLowerCase()
      .replace(/[^a-z\d]+/g, "-")
      .replace(/^-|-$/g, "") || "room";
  const json = (value: unknown): string => `${JSON.stringify(value)}\n`;
  return (
    <section class="card">
      <h2>Play and save</h2>
      <PlayLink game={FIT_RULES.id} level={level} tooLarge="This room is too large for a link." />
      <div class="row">
        <Button onClick={() => download(`${name}.json`, json(space))}>Download room</Button>
        <Button disabled={!fitted} onClick={() => download(`${name}-level.json`, json(fitted))}>
          Download level
        </Button>
        <Button disabled={!fitted} onClick={() => fitted && download(`${name}-level.svg`, drawLevel(fitted))}>
          Download SVG
        </Button>
      </div>
    </section>
  );
}
