import type { JSX } from "preact";

/** What the colours on a plan stand for. */
export function PlanKey({ colors }: { colors: Record<string, string> }): JSX.Element {
  return (
    <small class="plan-key">
      {Object.entries(colors).map(([meaning, color]) => (
        <span key={meaning} style={{ "--color": color }}>
          {meaning}
        </span>
      ))}
    </small>
  );
}
