import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { findChunk, loadContent } from "../../ecs/content/load-content.ts";
import type { SourceFile } from "../../ecs/content/problems.ts";
import { findGame, gameOfFile } from "../../ecs/definitions/game-id.ts";
import { parseRecording, type Recording } from "../../ecs/measurement/recording.ts";
import type { PageEntry, ReplayProps } from "../page/game-page.ts";
import {
  deleteRecording,
  listRecordings,
  loadRecording,
  type RecordingHead,
} from "../session/recording-store.ts";
import { downloadRecordings } from "../session/save-recordings.ts";
import { Button, FileButton, Problem } from "./controls.tsx";

interface Shown extends Omit<ReplayProps, "children"> {
  Replay(props: ReplayProps): JSX.Element;
}

function describe({ game, study, level, finished, simulated }: RecordingHead): string {
  const what = study
    ? `${study.id}, pair ${study.pair}, ${study.condition}`
    : (level.preset ?? level.rooms?.[0]);
  const done =
    !game && level.rooms
      ? `${finished} of ${level.rooms.length} rooms`
      : `${finished} stage${finished === 1 ? "" : "s"} finished`;
  return `${[game, what].filter(Boolean).join(", ")}: ${done}${simulated ? ", simulated" : ""}`;
}

export function RecordingsPage({ games }: { games: readonly PageEntry[] }): JSX.Element {
  const [heads, setHeads] = useState<RecordingHead[]>([]);
  const [shown, setShown] = useState<Shown>();
  const [problem, setProblem] = useState("");
  const attempt = (work: Promise<unknown>): unknown => work.catch((error) => setProblem(error.message));
  const refresh = (): unknown => attempt(listRecordings().then(setHeads));
  const show = async (recording: Recording): Promise<void> => {
    const entry = findGame(games, recording.game);
    const [game, Replay] = await Promise.all([entry.loadGame(), entry.loadReplay()]);
    // Here, where a mistake in its rooms can still be reported.
    const content = loadContent(game, recording.files);
    for (const id of (!recording.game && recording.level.rooms) || []) findChunk(content, id);
    setShown({ recording, content, Replay });
  };
  const open = async (file: SourceFile): Promise<void> =>
    show(parseRecording(await gameOfFile(games, file).loadGame(), file));
  useEffect(() => void refresh(), []);
  return (
    <main class="beside">
      <aside class="stack">
        <FileButton label="Open a recording" onFile={open} />
        <Button
          disabled={heads.length === 0}
          onClick={() =>
            attempt(
              downloadRecordings(
                heads.map(({ id }) => id),
                "recordings",
              ),
            )
          }
        >
          Download all
        </Button>
        <Problem text={problem} />
        {heads.length === 0 && (
          <p>This browser has no recordings. Turn on Record in the game's settings, or run a study.</p>
        )}
        {heads.map((head) => (
          <section key={head.id} class="card">
            {describe(head)}
            <small>{head.id}</small>
            <div class="row">
              <Button onClick={() => attempt(loadRecording(head.id).then(show))}>Replay</Button>
              <Button onClick={() => attempt(downloadRecordings([head.id], head.id))}>Download</Button>
              <Button
                onClick={() =>
                  confirm("Delete this recording for good?") &&
                  attempt(deleteRecording(head.id).then(refresh))
                }
              >
                Delete
              </Button>
            </div>
          </section>
        ))}
      </aside>
      {shown && shown.recording.frames.length > 0 && <CaptionedReplay {...shown} />}
    </main>
  );
}

function CaptionedReplay({ recording, content, Replay }: Shown): JSX.Element {
  const stages = content.game.levels.stagesOf(recording.level);
  return (
    <Replay recording={recording} content={content}>
      {({ stage, tick }) => (
        <p>{`${describe(recording)} (${recording.id}). ${recording.game ? "Stage" : "Room"} ${stage + 1} of ${stages.length}, ${stages[stage]}. Seats: ${recording.seats.findLast((change) => change.tick <= tick)?.holders.join(" and ")}.`}</p>
      )}
    </Replay>
  );
}
