import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { PlayedLevel } from "../../ecs/definitions/game.ts";
import { fitsInLink, wholeLinkTo } from "../page/packed-level.ts";
import { Button, Problem } from "./controls.tsx";

/** Characters past which some chat and mail programs cut a link. */
const LONG_LINK = 2000;

interface Props {
  game: string;
  /** Keep hold of one that has not changed, since its link is slow to make. */
  level: PlayedLevel | undefined;
  /** What to say of a level that no link can hold. */
  tooLarge: string;
}

/** The link that plays a level, to open or to copy. */
export function PlayLink({ game, level, tooLarge }: Props): JSX.Element {
  const link = useMemo(
    () => (level && fitsInLink(level) ? wholeLinkTo(new URL(".", location.href).href, game, level) : ""),
    [game, level],
  );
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
  return (
    <>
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
      <Problem text={level && !link ? tooLarge : ""} />
    </>
  );
}
