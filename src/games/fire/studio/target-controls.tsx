import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { MAX_SEED } from "../../../../ecs/core/random.ts";
import { MOST_FIRES } from "../../../../ecs/games/fire/buildings/limits.ts";
import { TERMS, type Term } from "../../../../ecs/games/fire/synthesis/targets.ts";
import { Button } from "../../../studio/controls.tsx";
import { NumberField } from "../../../studio/number-field.tsx";
import type { Trainer } from "./trainer.ts";

/** `scale` turns a figure into what is shown, and `most` is the most that can be typed. */
const CONTROLS: Record<Term, { label: string; unit: string; scale: number; most: number }> = {
  length: { label: "Length of the routes", unit: " m", scale: 1, most: 100_000 },
  turns: { label: "Turns", unit: "", scale: 1, most: 10_000 },
  fires: { label: "Fires on the routes", unit: "", scale: 1, most: MOST_FIRES },
  smoke: { label: "Floor in smoke", unit: "%", scale: 100, most: 100 },
};

export function TargetControls({ trainer }: { trainer: Trainer }): JSX.Element {
  const { preset, given, seed } = trainer.design.value;
  const site = trainer.layout.value?.site;
  const { length = 0, turns = 0 } = useMemo(() => site?.survey([]).figures, [site]) ?? {};
  // Fires only make routes longer than they are with none, and seldom twice as long.
  const spans: Record<Term, Span> = {
    length: [Math.floor(length), Math.ceil(2 * length)],
    turns: [0, Math.max(20, 3 * turns)],
    fires: [0, 12],
    smoke: [0, 100],
  };
  const presets = [...trainer.content.presets.values()].sort((a, b) => a.difficulty - b.difficulty);
  return (
    <section class="card">
      <h2>Targets</h2>
      <div class="row">
        {presets.map(({ id, title }) => (
          <Button key={id} pressed={id === preset} onClick={() => trainer.change({ preset: id, given: {} })}>
            {title}
          </Button>
        ))}
      </div>
      {TERMS.map((term) => (
        <Target key={term} trainer={trainer} term={term} span={spans[term]} />
      ))}
      {Object.keys(given).length === 0 && (
        <small>The preset chooses the targets that you have not set.</small>
      )}
      <div class="row">
        Seed
        <NumberField
          label="Seed"
          value={seed}
          range={[0, MAX_SEED]}
          whole
          onChange={(typed) => trainer.change({ seed: typed })}
          onRefuse={trainer.refuse}
        />
        <Button onClick={() => trainer.change({ seed: (seed + 1) % (MAX_SEED + 1) })}>Another drill</Button>
      </div>
    </section>
  );
}

/** The ends of a slider. */
type Span = [least: number, most: number];

function Target({ trainer, term, span }: { trainer: Trainer; term: Term; span: Span }): JSX.Element {
  const { label, unit, scale, most } = CONTROLS[term];
  const { given } = trainer.design.value;
  const { [term]: own, ...others } = given;
  const shown = (figure: number | undefined): number | undefined =>
    figure === undefined ? undefined : Math.round(10 * scale * figure) / 10;
  const target = shown(own ?? trainer.made.value?.drill.targets[term]);
  const measured = shown(trainer.current?.drill.measured[term]);
  const set = (value: number): void => trainer.change({ given: { ...given, [term]: value / scale } }, term);
  return (
    <div class="target">
      <span>{unit ? `${label}, ${unit.trim()}` : label}</span>
      <NumberField
        label={label}
        value={target}
        range={[0, most]}
        whole={!unit}
        onChange={set}
        onRefuse={trainer.refuse}
      />
      <input
        type="range"
        aria-label={`${label}, slider`}
        min={span[0]}
        max={span[1]}
        value={target ?? span[0]}
        disabled={span[1] === 0}
        onInput={(event) => set(event.currentTarget.valueAsNumber)}
      />
      <small>
        Measured <b>{measured === undefined ? "–" : measured + unit}</b>
      </small>
      {own !== undefined && (
        <Button label={`${label}: leave to the preset`} onClick={() => trainer.change({ given: others })}>
          Unset
        </Button>
      )}
    </div>
  );
}
