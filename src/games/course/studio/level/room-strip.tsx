import type { JSX } from "preact";
import { spliced } from "../../../../../ecs/core/lists.ts";
import { Button, Choice } from "../../../../studio/controls.tsx";
import { PlanCanvas } from "../../../../studio/plan-canvas.tsx";
import { candidatesWith, library } from "../workspace.ts";
import { arrange, design } from "./design.ts";

export function RoomStrip(): JSX.Element {
  return (
    <ol class="strip" aria-label="The level's rooms">
      {design.value.rooms.map((_, index) => (
        <RoomCard key={index} index={index} />
      ))}
    </ol>
  );
}

function RoomCard({ index }: { index: number }): JSX.Element {
  const { rooms, measure, packs } = design.value;
  const { content, measured } = library.value;
  const room = rooms[index];
  const chunk = content.chunks.get(room.id);
  const figure = measured.find(({ id }) => id === room.id)?.[measure];
  const move = (by: number): void => arrange(spliced(spliced(rooms, index, 1), index + by, 0, room));
  return (
    <li class="card">
      {chunk && <PlanCanvas plan={chunk} label={`Plan of ${chunk.title}`} scale={8} />}
      <Choice
        label={`${index + 1}. ${figure?.toFixed(2) ?? "not measured"} ${chunk?.title ?? ""}`}
        value={room.id}
        options={candidatesWith(packs).map(({ id }) => id)}
        onChange={(id) => arrange(spliced(rooms, index, 1, { id, pinned: true }))}
      />
      <div class="row">
        <Button
          pressed={room.pinned}
          onClick={() => arrange(spliced(rooms, index, 1, { ...room, pinned: !room.pinned }))}
        >
          Pin
        </Button>
        <Button label="Move earlier" disabled={index === 0} onClick={() => move(-1)}>
          ‹
        </Button>
        <Button label="Move later" disabled={index === rooms.length - 1} onClick={() => move(1)}>
          ›
        </Button>
        <Button
          label="Insert a room after"
          onClick={() =>
            arrange(spliced(rooms, index + 1, 0, { id: (rooms[index - 1] ?? room).id, pinned: false }))
          }
        >
          +
        </Button>
        <Button
          label="Remove"
          disabled={rooms.length === 1}
          onClick={() => arrange(spliced(rooms, index, 1))}
        >
          ×
        </Button>
      </div>
    </li>
  );
}
