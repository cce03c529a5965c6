import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { InviteView } from "./invite-view.tsx";
import type { Block, Panel } from "./panel.ts";

export function PanelView({ panel }: { panel: Panel }): JSX.Element {
  const root = useRef<HTMLElement>(null);
  useLayoutEffect(() => root.current?.querySelector<HTMLElement>(".primary")?.focus(), [panel.title]);
  return (
    <div class="veil">
      <section class="panel" role="dialog" aria-label={panel.title} ref={root}>
        <h2>{panel.title}</h2>
        {panel.blocks.map(drawBlock)}
      </section>
    </div>
  );
}

function drawBlock(block: Block): JSX.Element {
  switch (block.kind) {
    case "text":
      return <p>{block.text}</p>;
    case "warning":
      return (
        <p class="failure" role="alert">
          {block.text}
        </p>
      );
    case "invite":
      return <InviteView {...block} />;
    case "field":
      return (
        <label>
          {block.label}{" "}
          <input
            value={block.value}
            maxLength={block.maxLength}
            onInput={(event) => block.change(event.currentTarget.value)}
          />
        </label>
      );
    case "facts":
      return (
        <dl>
          {block.facts.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      );
    case "bars":
      return (
        <figure>
          <div class="bars">
            {block.bars.map(({ label, value }, index) => (
              <div
                key={index}
                title={`${label}: ${value.toFixed(2)}`}
                style={{ height: `${value * 100}%` }}
              />
            ))}
          </div>
          <figcaption>{block.caption}</figcaption>
        </figure>
      );
    case "buttons":
      return (
        <div class="buttons">
          {block.buttons.map(({ label, primary, press }, index) => (
            <button key={index} type="button" class={primary ? "primary" : ""} onClick={press}>
              {label}
            </button>
          ))}
        </div>
      );
  }
}
