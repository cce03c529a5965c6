import { z } from "zod";
import { FrontPage } from "./games/course/page/front-page.tsx";
import { PAGES } from "./games/pages.ts";
import { startApp } from "./page/app.tsx";

// Otherwise zod compiles each schema when it is first used, which may be in the middle of play.
z.config({ jitless: true });

startApp({ games: PAGES, FrontPage });
