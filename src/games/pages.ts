import type { PageEntry } from "../page/game-page.ts";

/** The games that the page and the studio can load. */
export const PAGES: readonly PageEntry[] = [
  {
    id: "course",
    loadGame: async () => (await import("../../ecs/games/course/course.ts")).course,
    loadPage: async () => (await import("./course/page/page.ts")).coursePage,
    loadReplay: async () => (await import("./course/studio/replay.tsx")).Replay,
  },
  {
    id: "fire",
    card: {
      title: "Fire drills",
      text: "Lead people out of a burning school, together.",
      image: new URL("../../docs/images/fire-card.jpg", import.meta.url).href,
      links: [
        ["Warm-up", "?game=fire&rooms=warm-up"],
        ["Low", "?game=fire&preset=low"],
        ["Medium", "?game=fire&preset=medium"],
        ["High", "?game=fire&preset=high"],
      ],
    },
    loadGame: async () => (await import("../../ecs/games/fire/fire.ts")).fire,
    loadPage: async () => (await import("./fire/page/page.ts")).firePage,
    loadReplay: async () => (await import("./fire/studio/replay.tsx")).Replay,
  },
];
