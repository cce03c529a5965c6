import type { JSX } from "preact";
import { scopeOf } from "../../../../../ecs/content/scope.ts";
import { USUAL_MEASURE } from "../../../../../ecs/games/course/measurement/recipe.ts";
import type { Preset, Targets, Weights } from "../../../../../ecs/games/course/synthesis/definitions.ts";
import { MEASURES, type Measure } from "../../../../../ecs/games/course/synthesis/measures.ts";
import { DEFAULT_WEIGHTS } from "../../../../../ecs/games/course/synthesis/request.ts";
import { sampleCurve } from "../../../../../ecs/search/curves.ts";
import { Button, Choice, FileButton } from "../../../../studio/controls.tsx";
import { importCurve } from "../../../../text/curve-file.ts";
import { PackSwitch } from "../pack-switch.tsx";
import { library, optionalPacks } from "../workspace.ts";
import { CurveEditor } from "./charts.tsx";
import { curveOf, design, reach, reshape } from "./design.ts";

/** Points of a curve that can be dragged. */
const HANDLES = 13;

interface SliderProps {
  label: string;
  value: number;
  range: [min: number, max: number, step: number];
  reachable?: { low: number; high: number };
  onInput(value: number): void;
}

function Slider({ label, value, range: [min, max, step], reachable, onInput }: SliderProps): JSX.Element {
  const percent = (at: number): string => `${(100 * (at - min)) / (max - min)}%`;
  const digits = step < 0.01 ? 3 : 2;
  const style = reachable ? { "--low": percent(reachable.low), "--high": percent(reachable.high) } : {};
  return (
    <label class="slider">
      <span>
        {label} <b>{value}</b>{" "}
        {reachable && (
          <small>{`can be ${reachable.low.toFixed(digits)} to ${reachable.high.toFixed(digits)}`}</small>
        )}
      </span>
      <input
        type="range"
        min={min}
        max={max}
        step={step}
        value={value}
        style={style}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export function TargetControls(): JSX.Element {
  const { measure, targets, weights, curve, packs, maxUses } = design.value;
  const { presets, curves } = library.value.content;
  const togglePack = (pack: string): void =>
    reshape({ packs: packs.includes(pack) ? packs.filter((id) => id !== pack) : [...packs, pack] });
  const setTarget = (key: keyof Targets) => (value: number) =>
    reshape({ targets: { ...targets, [key]: value } }, key);
  return (
    <aside class="card">
      <h2>Targets</h2>
      {[...MEASURES].reverse().map((each) => (
        <div key={each} class="row">
          <small>By {each}</small>
          {[...presets.values()]
            .filter((preset) => (preset.measure ?? USUAL_MEASURE) === each)
            .sort((a, b) => a.mean - b.mean)
            .map((preset) => (
              <Button key={preset.id} onClick={() => applyPreset(preset)}>
                {preset.id}
              </Button>
            ))}
        </div>
      ))}
      <div class="row">
        {optionalPacks.value.map((pack) => (
          <Button key={pack} pressed={packs.includes(pack)} onClick={() => togglePack(pack)}>
            Include {pack}
          </Button>
        ))}
        <Button pressed={maxUses === 1} onClick={() => reshape({ maxUses: maxUses === 1 ? undefined : 1 })}>
          No room twice
        </Button>
      </div>
      <PackSwitch onChange={() => reshape({})} />
      <Choice
        label="Measure"
        value={measure}
        options={MEASURES}
        onChange={(chosen) => reshape({ measure: chosen as Measure })}
      />
      <Slider
        label="Mean"
        value={targets.mean}
        range={[0, 1, 0.01]}
        reachable={reach.value?.mean}
        onInput={setTarget("mean")}
      />
      <Slider
        label="Variance"
        value={targets.variance}
        range={[0, 0.1, 0.001]}
        reachable={reach.value?.variance}
        onInput={setTarget("variance")}
      />
      <Slider
        label="Rooms"
        value={targets.size}
        range={[1, Math.max(40, targets.size), 1]}
        onInput={setTarget("size")}
      />
      <Choice
        label="Curve"
        value={typeof curve === "string" ? curve : "your own"}
        options={curves.keys()}
        onChange={(id) => reshape({ curve: id })}
      />
      <CurveEditor
        heights={
          typeof curve !== "string" && curve.length === HANDLES
            ? curve
            : sampleCurve(curveOf(design.value), HANDLES)
        }
        onChange={(heights) => reshape({ curve: heights }, "curve")}
      />
      <FileButton
        label="Import a curve"
        onFile={(file) => reshape({ curve: heightsOf(importCurve(file, "imported")) })}
      />
      <h2>Weights</h2>
      {(Object.keys(weights) as (keyof Weights)[]).map((term) => (
        <Slider
          key={term}
          label={`Weight of ${term}`}
          value={weights[term]}
          range={[0, 3, 0.1]}
          onInput={(value) => reshape({ weights: { ...weights, [term]: value } }, term)}
        />
      ))}
    </aside>
  );
}

function applyPreset({
  id,
  measure = USUAL_MEASURE,
  mean,
  variance,
  size,
  weights,
  packs = [],
  maxUses,
}: Preset): void {
  reshape({
    measure,
    targets: { mean, variance, size },
    curve: curveOfPreset(id),
    weights: { ...DEFAULT_WEIGHTS, ...weights },
    packs,
    maxUses,
  });
}

/** By name, unless a mod has given that name to another curve. */
function curveOfPreset(id: string): string | number[] {
  const { content } = library.value;
  const preset = content.presets.get(id);
  const curve = preset && scopeOf(content, preset).curves.get(preset.curve);
  return curve && curve !== content.curves.get(curve.id) ? heightsOf(curve) : (curve?.id ?? "");
}

function heightsOf(curve: Parameters<typeof sampleCurve>[0]): number[] {
  return sampleCurve(curve, curve.shape === "points" ? curve.values.length : 101);
}
