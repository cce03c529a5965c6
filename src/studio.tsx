import { signal } from "@preact/signals";
import { type JSX, render } from "preact";
import { KitchenPage } from "./games/course/studio/kitchen-page.tsx";
import { LevelPage } from "./games/course/studio/level/level-page.tsx";
import { LibraryPage } from "./games/course/studio/library-page.tsx";
import { RoomPage } from "./games/course/studio/room/room-page.tsx";
import { SuggestPage } from "./games/course/studio/suggest/suggest-page.tsx";
import { bundle, draftsAreKept } from "./games/course/studio/workspace.ts";
import { PAGES } from "./games/pages.ts";
import { Problem } from "./studio/controls.tsx";
import { lazyPage } from "./studio/lazy-page.tsx";
import { RecordingsPage } from "./studio/recordings-page.tsx";

/** By their names in the address. */
const TABS: Record<string, [title: string, Page: (props: { subject: string }) => JSX.Element]> = {
  level: ["Level", LevelPage],
  room: ["Room", RoomPage],
  suggest: ["Suggest", SuggestPage],
  kitchen: ["Kitchen", KitchenPage],
  library: ["Library", LibraryPage],
  fire: [
    "Fire drill",
    lazyPage(async () => (await import("./games/fire/studio/trainer-page.tsx")).loadTrainerPage()),
  ],
  fit: ["Real room", lazyPage(async () => (await import("./games/fit/studio/room-page.tsx")).loadRoomPage())],
  racket: [
    "Racket drill",
    lazyPage(async () => (await import("./games/racket/studio/drill-page.tsx")).loadDrillPage()),
  ],
  recordings: ["Recordings", () => <RecordingsPage games={PAGES} />],
};

const address = signal(location.hash);
addEventListener("hashchange", () => {
  address.value = location.hash;
});

function Studio(): JSX.Element {
  const [wanted, subject = ""] = address.value.slice(1).split("/");
  const current = Object.hasOwn(TABS, wanted) ? wanted : "level";
  const [, Page] = TABS[current];
  const problems = bundle.value.live?.problems;
  return (
    <>
      <nav>
        <a href="./">
          <b>Tandem</b>
        </a>
        {Object.entries(TABS).map(([name, [title]]) => (
          <a key={name} href={`#${name}`} aria-current={name === current ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <Problem
        text={
          problems
            ? `A mod's file has a mistake, so it is used as it last worked, or else left out.\n${problems}`
            : ""
        }
      />
      <Problem
        text={
          draftsAreKept.value
            ? ""
            : "This browser will not keep unsaved work. Save or download it before you leave."
        }
      />
      <Page key={subject} subject={subject} />
    </>
  );
}

render(<Studio />, document.getElementById("app") as HTMLElement);
