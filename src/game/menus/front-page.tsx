import type { JSX } from "preact";
import type { Preset } from "../../../ecs/synthesis/definitions.ts";

interface Props {
  presets: readonly Preset[];
  loading: boolean;
  failure: string;
  onPlay(preset: string): void;
}

export function FrontPage({ presets, loading, failure, onPlay }: Props): JSX.Element {
  return (
    <main class="front">
      <h1>Tandem</h1>
      <p>
        An obstacle course for two. Choose how much you want to need each other, and a new level is made to
        fit.
      </p>
      <div class="buttons">
        {presets.map(({ id, title, size, mean }) => (
          <button key={id} type="button" disabled={loading} onClick={() => onPlay(id)}>
            {title}
            <small>
              {size} rooms, {Math.round(mean * 100)}% together
            </small>
          </button>
        ))}
      </div>
      <p role="status">{loading ? "Building your level…" : "An AI partner plays beside you."}</p>
      {failure && (
        <p class="failure" role="alert">
          {failure}
        </p>
      )}
    </main>
  );
}
