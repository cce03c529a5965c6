import type { JSX } from "preact";
import type { Preset } from "../../../ecs/synthesis/definitions.ts";

interface Props {
  presets: readonly Preset[];
  /** What is being waited for, if anything. */
  busy: string;
  failure: string;
  onPlay(preset: string): void;
  onJoin(code: string): void;
}

export function FrontPage({ presets, busy, failure, onPlay, onJoin }: Props): JSX.Element {
  return (
    <main class="front">
      <h1>Tandem</h1>
      <p>
        An obstacle course for two. Choose how much you want to need each other, and a new level is made to
        fit.
      </p>
      <div class="buttons">
        {presets.map(({ id, title, size, mean }) => (
          <button key={id} type="button" disabled={busy !== ""} onClick={() => onPlay(id)}>
            {title}
            <small>
              {size} rooms, {Math.round(mean * 100)}% together
            </small>
          </button>
        ))}
      </div>
      <p role="status">{busy || "Invite a friend once you are in, or play beside the AI partner."}</p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onJoin(String(new FormData(event.currentTarget).get("code")));
        }}
      >
        <label>
          Been given a code?{" "}
          <input
            name="code"
            size={11}
            placeholder="XXXX-XXXX"
            autocomplete="off"
            autocapitalize="characters"
            required
          />
        </label>{" "}
        <button type="submit">Join</button>
      </form>
      {failure && (
        <p class="failure" role="alert">
          {failure}
        </p>
      )}
    </main>
  );
}
