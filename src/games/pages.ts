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
  {
    id: "fit",
    card: {
      title: "Your own room",
      text: "Really walk a level that fits your walls and furniture.",
      image: new URL("../../docs/images/fit-card.jpg", import.meta.url).href,
      links: [
        ["Treasure", "?game=fit&preset=treasure"],
        ["Robots", "?game=fit&preset=robots"],
      ],
    },
    loadGame: async () => (await import("../../ecs/games/fit/fit.ts")).fit,
    loadPage: async () => (await import("./fit/page/page.ts")).fitPage,
    loadReplay: async () => (await import("./fit/studio/replay.tsx")).Replay,
  },
  {
    id: "racket",
    card: {
      title: "Racket drills",
      text: "Table tennis, at the intensity that you ask for.",
      image: new URL("../../docs/images/racket-card.jpg", import.meta.url).href,
      links: [
        ["Low", "?game=racket&preset=low"],
        ["Medium", "?game=racket&preset=medium"],
        ["High", "?game=racket&preset=high"],
        ["Workout", "?game=racket&preset=workout"],
        ["Adaptive", "?game=racket&preset=adaptive"],
        ["Mini tennis", "?game=racket&preset=mini-tennis"],
      ],
    },
    loadGame: async () => (await import("../../ecs/games/racket/racket.ts")).racket,
    loadPage: async () => (await import("./racket/page/page.ts")).racketPage,
    loadReplay: async () => (await import("./racket/studio/replay.tsx")).Replay,
  },
];
