import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { findChunk, loadContent } from "../../ecs/content/load-content.ts";
import { parseRecording, type Recording } from "../../ecs/measurement/recording.ts";
import {
  deleteRecording,
  listRecordings,
  loadRecording,
  type RecordingHead,
} from "../game/session/recording-store.ts";
import { downloadRecordings } from "../game/session/save-recordings.ts";
import { Button, FileButton, Problem } from "./shared/controls.tsx";
import { Playback } from "./shared/playback.tsx";

function describe({ study, level, finished, simulated }: RecordingHead): string {
  const what = study
    ? `${study.id}, pair ${study.pair}, ${study.condition}`
    : (level.preset ?? level.rooms[0]);
  return `${what}: ${finished} of ${level.rooms.length} rooms${simulated ? ", simulated" : ""}`;
}

export function RecordingsPage(): JSX.Element {
  const [heads, setHeads] = useState<RecordingHead[]>([]);
  const [shown, setShown] = useState<Recording>();
  const [problem, setProblem] = useState("");
  const attempt = (work: Promise<unknown>): unknown => work.catch((error) => setProblem(error.message));
  const refresh = (): unknown => attempt(listRecordings().then(setHeads));
  const show = (recording: Recording): void => {
    // Here, where a mistake in its rooms can still be reported.
    const content = loadContent(recording.files);
    for (const id of recording.level.rooms) findChunk(content, id);
    setShown(recording);
  };
  useEffect(() => void refresh(), []);
  return (
    <main class="beside">
      <aside class="stack">
        <FileButton label="Open a recording" onFile={(file) => show(parseRecording(file))} />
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
      {shown && shown.frames.length > 0 && <Replay recording={shown} />}
    </main>
  );
}

function Replay({ recording }: { recording: Recording }): JSX.Element {
  const content = useMemo(() => loadContent(recording.files), [recording]);
  const { rooms } = recording.level;
  return (
    <Playback frames={recording.frames} planOf={({ stage }) => findChunk(content, rooms[stage])}>
      {({ stage, tick }) => (
        <p>{`${describe(recording)} (${recording.id}). Room ${stage + 1} of ${rooms.length}, ${rooms[stage]}. Seats: ${recording.seats.findLast((change) => change.tick <= tick)?.holders.join(" and ")}.`}</p>
      )}
    </Playback>
  );
}
