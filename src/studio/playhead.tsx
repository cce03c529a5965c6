import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { TICKS_PER_SECOND } from "../../ecs/core/rules.ts";
import type { Moment } from "../../ecs/measurement/recording.ts";
import { Button, Choice } from "./controls.tsx";

/** Milliseconds. */
const REDRAW = 33;

/** Runs through frames. Gives the index of the one to show, and the controls for pause, scrub and speed. */
export function usePlayhead(frames: readonly Moment[]): { index: number; controls: JSX.Element } {
  const [first, last] = [frames[0].tick, frames[frames.length - 1].tick];
  const [tick, setTick] = useState(first);
  const [playing, setPlaying] = useState(true);
  const [speed, setSpeed] = useState("1×");
  const running = playing && tick < last;
  useEffect(() => setTick(first), [frames]);
  useEffect(() => {
    if (!running) return;
    const stride = (Number.parseFloat(speed) * TICKS_PER_SECOND * REDRAW) / 1000;
    const timer = setInterval(() => setTick((now) => Math.min(last, now + stride)), REDRAW);
    return () => clearInterval(timer);
  }, [running, speed, last]);

  const toggle = (): void => {
    if (tick >= last) setTick(first);
    setPlaying(!running);
  };
  const controls = (
    <>
      <Button onClick={toggle}>{running ? "Pause" : "Run"}</Button>
      <input
        type="range"
        aria-label="Time"
        min={first}
        max={last}
        value={tick}
        onInput={(event) => setTick(event.currentTarget.valueAsNumber)}
      />
      <Choice
        label="Speed"
        value={speed}
        options={["0.25×", "0.5×", "1×", "2×", "4×", "8×"]}
        onChange={setSpeed}
      />
    </>
  );
  return {
    index: Math.max(
      0,
      frames.findLastIndex((each) => each.tick <= tick),
    ),
    controls,
  };
}
