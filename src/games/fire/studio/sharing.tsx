import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { download } from "../../../page/download.ts";
import { fitsInLink, wholeLinkTo } from "../../../page/packed-level.ts";
import { Button, Problem } from "../../../studio/controls.tsx";
import { drawDrill } from "../drill-picture.tsx";
import { levelOf } from "./drills.ts";
import type { Made } from "./trainer.ts";

/** Characters past which some chat and mail programs cut a link. */
const LONG_LINK = 2000;

/** The link to play a drill, and its files. */
export function Sharing({ made }: { made: Made | undefined }): JSX.Element {
  const link = useMemo(() => {
    const level = made && levelOf(made.drill);
    return level && fitsInLink(level) ? wholeLinkTo(new URL(".", location.href).href, "fire", level) : "";
  }, [made]);
  const [copied, setCopied] = useState("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(link);
    } catch {
      // A page that is not served securely has no clipboard.
      prompt("Copy this link:", link);
    }
  };
  const save = (ending: string, textOf: (made: Made) => string): void =>
    made && download(`${made.site.building.id}-drill-${made.drill.seed}.${ending}`, textOf(made));
  return (
    <section class="card">
      <h2>Play and share</h2>
      <div class="row">
        <Button primary disabled={!link} onClick={() => open(link, "_blank")}>
          Play
        </Button>
        <Button disabled={!link} onClick={copy}>
          {link && copied === link ? "Copied" : "Copy link"}
        </Button>
      </div>
      <input
        type="text"
        readOnly
        aria-label="Link to play"
        value={link}
        onFocus={(event) => event.currentTarget.select()}
      />
      {link.length > LONG_LINK && (
        <small>{`The link has ${link.length} characters. If a chat program cuts it, send it in a file.`}</small>
      )}
      <Problem text={made && !link ? "This building is too large for a link. Simplify its outline." : ""} />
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
