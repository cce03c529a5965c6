import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CopyButton, InviteView } from "./invite-view.tsx";
import type { Block, Panel } from "./panel.ts";
import { PictureView } from "./picture-view.tsx";
import { STAR } from "./star.ts";

export function PanelView({ panel }: { panel: Panel }): JSX.Element {
  const root = useRef<HTMLElement>(null);
  useLayoutEffect(() => focusOnceLaidOut(root.current as HTMLElement), [panel.title]);
  // The key gives each panel buttons of its own, so that a click begun on one cannot end on another's.
  return (
    <div class="veil">
      <section key={panel.title} class="panel" role="dialog" aria-label={panel.title} ref={root}>
        <h2>{panel.title}</h2>
        {panel.blocks.map(drawBlock)}
      </section>
    </div>
  );
}

/** To focus at once would force a layout. An observer is called after the browser's own, before it paints. */
function focusOnceLaidOut(root: HTMLElement): () => void {
  const observer = new ResizeObserver(() => {
    observer.disconnect();
    root.querySelector<HTMLElement>(".primary")?.focus();
  });
  observer.observe(root);
  return () => observer.disconnect();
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
    case "score":
      return (
        <div class="score">
          {block.stars && <Stars {...block.stars} />}
          <strong>{block.text}</strong>
        </div>
      );
    case "cards":
      return (
        <div class="cards">
          {block.cards.map(({ heading, lines }, index) => (
            <div key={index}>
              <h3>{heading}</h3>
              {lines.map((line) => (
                <p key={line}>{line}</p>
              ))}
            </div>
          ))}
        </div>
      );
    case "bars":
      return (
        <figure>
          <BarChart bars={block.bars} />
          <figcaption>{block.caption}</figcaption>
        </figure>
      );
    case "table":
      return (
        <table>
          {block.rows.map((row, index) => (
            <tr key={row[0]}>
              {row.map((cell, column) =>
                index === 0 || column === 0 ? <th key={column}>{cell}</th> : <td key={column}>{cell}</td>,
              )}
            </tr>
          ))}
        </table>
      );
    case "picture":
      return <PictureView picture={block.picture} size={1100} />;
    case "link":
      return (
        <div class="buttons">
          <a href={block.link}>{block.label}</a>
          <CopyButton text={block.link} />
        </div>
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

function Stars({ earned, of }: { earned: number; of: number }): JSX.Element {
  return (
    <svg viewBox={`0 0 ${of} 1`} role="img" aria-label={`${earned} of ${of} stars`}>
      {Array.from({ length: of }, (_, index) => (
        <path key={index} d={STAR} transform={`translate(${index})`} class={index < earned ? "earned" : ""} />
      ))}
    </svg>
  );
}

function BarChart({ bars }: Pick<Block & { kind: "bars" }, "bars">): JSX.Element {
  const line = bars.flatMap(({ target }, index) =>
    target === undefined ? [] : `${index + 0.5},${1 - target}`,
  );
  const summary = bars.map(({ label, value }) => `${label} ${value.toFixed(2)}`).join(", ");
  return (
    <svg
      class="bars"
      viewBox={`0 0 ${bars.length} 1`}
      preserveAspectRatio="none"
      role="img"
      aria-label={summary}
    >
      {bars.map(({ label, value }, index) => (
        <rect key={index} x={index + 0.08} y={1 - value} width={0.84} height={value}>
          <title>{`${label}: ${value.toFixed(2)}`}</title>
        </rect>
      ))}
      <polyline points={line.join(" ")} />
    </svg>
  );
}
