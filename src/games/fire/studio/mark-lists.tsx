import type { JSX } from "preact";
import { BUILDING_LIMITS, FIRE_RADIUS } from "../../../../ecs/games/fire/buildings/limits.ts";
import { Button } from "../../../studio/controls.tsx";
import { NumberField } from "../../../studio/number-field.tsx";
import type { Kind, Mark } from "./design.ts";
import type { Layout } from "./layout.ts";
import { ALL_KINDS, KINDS, nameOf } from "./marks.ts";
import { freePlace } from "./snap.ts";
import type { Trainer } from "./trainer.ts";

const THIRD_COLUMN: Partial<Record<Kind, string>> = { groups: "People", pins: "Radius" };

/** Every mark's figures, in the building's own coordinates. */
export function MarkLists({ trainer, layout }: { trainer: Trainer; layout: Layout }): JSX.Element {
  return (
    <div class="mark-lists">
      {ALL_KINDS.map((kind) => (
        <section key={kind} class="card">
          <h2>{KINDS[kind].heading}</h2>
          {layout.automatic.includes(kind) && <small>Placed for you, until you change them.</small>}
          {layout.marks[kind].length > 0 && (
            <table>
              <tr>
                <td />
                <th>x, m</th>
                <th>y, m</th>
                {THIRD_COLUMN[kind] && <th>{THIRD_COLUMN[kind]}</th>}
              </tr>
              {layout.marks[kind].map((mark, index) => (
                <MarkRow key={index} trainer={trainer} kind={kind} index={index} mark={mark} />
              ))}
            </table>
          )}
          <Button onClick={() => trainer.add(kind, freePlace(layout, kind))}>{KINDS[kind].add}</Button>
        </section>
      ))}
    </div>
  );
}

function MarkRow({
  trainer,
  kind,
  index,
  mark,
}: {
  trainer: Trainer;
  kind: Kind;
  index: number;
  mark: Mark;
}): JSX.Element {
  const name = nameOf(kind, index);
  const {
    at: [x, y],
    count,
    radius,
  } = mark;
  const cell = (
    what: string,
    value: number,
    toChange: (typed: number) => Partial<Mark>,
    range?: [number, number],
  ): JSX.Element => (
    <td>
      <NumberField
        label={`${name} ${what}`}
        value={value}
        range={range}
        whole={what === "people"}
        onChange={(typed) => trainer.edit(kind, index, toChange(typed), name + what)}
        onRefuse={trainer.refuse}
      />
    </td>
  );
  return (
    <tr class={trainer.classOf(name)} onFocusIn={() => trainer.select(name)}>
      <th>{index + 1}</th>
      {cell("x", x, (typed) => ({ at: [typed, y] }))}
      {cell("y", y, (typed) => ({ at: [x, typed] }))}
      {count !== undefined &&
        cell("people", count, (typed) => ({ count: typed }), [1, BUILDING_LIMITS.peopleInGroup])}
      {radius !== undefined &&
        cell("radius", radius, (typed) => ({ radius: typed }), [FIRE_RADIUS.least, FIRE_RADIUS.most])}
      <td>
        <Button label={`Remove ${name.toLowerCase()}`} onClick={() => trainer.remove(kind, index)}>
          ×
        </Button>
      </td>
    </tr>
  );
}
