import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { download } from "../../../page/download.ts";
import { Button } from "../../../studio/controls.tsx";
import { PlayLink } from "../../../studio/play-link.tsx";
import { drawDrill } from "../drill-picture.tsx";
import { levelOf } from "./drills.ts";
import type { Made } from "./trainer.ts";

/** The link to play a drill, and its files. */
export function Sharing({ made }: { made: Made | undefined }): JSX.Element {
  const level = useMemo(() => made && levelOf(made.drill), [made]);
  const save = (ending: string, textOf: (made: Made) => string): void =>
    made && download(`${made.site.building.id}-drill-${made.drill.seed}.${ending}`, textOf(made));
  return (
    <section class="card">
      <h2>Play and share</h2>
      <PlayLink
        game="fire"
        level={level}
        tooLarge="This building is too large for a link. Simplify its outline."
      />
      <div class="row">
        <Button
          disabled={!made}
          onClick={() => save("json", ({ drill }) => `${JSON.stringify(drill, null, 2)}\n`)}
        >
          Download level
        </Button>
        <Button disabled={!made} onClick={() => save("svg", ({ site, drill }) => drawDrill(site, drill))}>
          Download SVG
        </Button>
      </div>
    </section>
  );
}
