import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { GENERATED_PACK } from "../../../../ecs/content/packs.ts";
import type { Preset } from "../../../../ecs/games/course/synthesis/definitions.ts";
import { navigatePage, Pad } from "../../../input/gamepad.ts";
import type { FrontPageProps } from "../../../page/app.tsx";
import { freshSeed } from "../../../page/level-link.ts";
import { cycleSetting, settings } from "../../../page/settings.ts";
import { dailyLevel, PRACTICE } from "./choices.ts";

interface Props extends FrontPageProps {
  presets: readonly Preset[];
}

/** Milliseconds between looks at a gamepad. */
const POLL = 50;

function listenToGamepad(): () => void {
  const pad = new Pad();
  const timer = setInterval(() => navigatePage(pad.read()?.pressed ?? (() => false)), POLL);
  return () => clearInterval(timer);
}

export function FrontPage({ presets, cards, busy, failure, onPlay, onJoin }: Props): JSX.Element {
  const disabled = busy !== "" || presets.length === 0;
  const generated = settings.value.generated === "on";
  const offered = presets.filter(({ unlisted }) => !unlisted);
  useEffect(listenToGamepad, []);
  return (
    <main class="front">
      <h1>Tandem</h1>
      <p>
        A castle obstacle course for two, on a screen or in VR. Choose how much you want to need each other,
        and a new level is made to fit.
      </p>
      <div class="buttons">
        {offered.map(({ id, title, size, mean, measure }) => (
          <button
            key={id}
            type="button"
            class="primary"
            disabled={disabled}
            onClick={() =>
              onPlay({ preset: id, pack: generated ? GENERATED_PACK : undefined, seed: freshSeed() })
            }
          >
            {title}
            <small>
              {size} rooms, {Math.round(mean * 100)}% {measure === "teamwork" ? "teamwork" : "together"}
            </small>
          </button>
        ))}
      </div>
      <div class="buttons">
        <button type="button" disabled={disabled} onClick={() => onPlay(dailyLevel())}>
          Daily level
        </button>
        <button type="button" disabled={disabled} onClick={() => onPlay(PRACTICE)}>
          Practice room
        </button>
        <button type="button" aria-pressed={generated} onClick={() => cycleSetting("generated")}>
          Generated rooms: {settings.value.generated}
          <small>Kitchens and treasure hunts</small>
        </button>
      </div>
      <p role="status">{busy || "Invite a friend once you are in, or play beside the AI partner."}</p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onJoin(String(new FormData(event.currentTarget).get("code")));
        }}
      >
        <label>
          Been given a code?{" "}
          <input
            name="code"
            size={11}
            placeholder="XXXX-XXXX"
            autocomplete="off"
            autocapitalize="characters"
            required
          />
        </label>{" "}
        <button type="submit">Join</button>
      </form>
      <div class="games">
        {cards.map(({ title, text, image, links }) => (
          <section key={title}>
            <img src={image} alt="" loading="lazy" />
            <div>
              <h2>{title}</h2>
              <p>{text}</p>
              {links.map(([label, query]) => (
                <a key={label} href={query}>
                  {label}
                </a>
              ))}
            </div>
          </section>
        ))}
      </div>
      <a href="studio.html">Make rooms and shape levels in the studio</a>
      {failure && (
        <p class="failure" role="alert">
          {failure}
        </p>
      )}
    </main>
  );
}
