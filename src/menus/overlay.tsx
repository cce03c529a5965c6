import { type JSX, render } from "preact";
import type { Press } from "../input/actions.ts";
import type { Client } from "../page/client.ts";
import { type Control, nameOf } from "./controls.ts";
import type { Hud } from "./hud.ts";
import { PanelView } from "./panel-view.tsx";
import { MAP_INTERVAL } from "./picture.ts";
import { PictureView } from "./picture-view.tsx";
import { commandKey } from "./tool-controls.ts";

export function Overlay({ client }: { client: Client }): JSX.Element | null {
  const { panel, hud } = client.menus;
  if (panel.value) return <PanelView panel={panel.value} />;
  return hud.value ? <HudView hud={hud.value} client={client} /> : null;
}

/** Lays out the results and the HUD unseen, since that is several times slower the first time. */
export function rehearseOverlay(client: Client): void {
  const { menus } = client;
  const unseen = document.body.appendChild(document.createElement("div"));
  render(<PanelView panel={menus.resultsPanel()} />, unseen);
  unseen.getBoundingClientRect();
  render(<HudView hud={menus.buildHud(performance.now(), undefined)} client={client} />, unseen);
  unseen.getBoundingClientRect();
  render(null, unseen);
  unseen.remove();
}

function HudView({ hud, client }: { hud: Hud; client: Client }): JSX.Element {
  return (
    <div class={client.controls ? "hud with-commands" : "hud"} data-device={hud.device}>
      <div class="room" role="status">
        <small>{hud.place}</small>
        {hud.place && <progress value={hud.stage - 1} max={hud.stages} />}
        <h2>
          {hud.title} <b>{hud.progress}</b>
        </h2>
        <p>{hud.hint}</p>
        {hud.help && <p class="help">{hud.help}</p>}
      </div>
      <div class="clock">{hud.clock}</div>
      {hud.map && (
        <div class="map">
          <PictureView picture={hud.map} size={440} every={MAP_INTERVAL} />
        </div>
      )}
      {client.controls && <Commands hud={hud} client={client} />}
      {hud.notice && (
        <div class="notice" role="status">
          {hud.notice}
        </div>
      )}
      {client.desktop.press && <div class="crosshair" />}
      <Prompts hud={hud} />
      <div class="words" role="log">
        {hud.captions.map((caption) => (
          <small key={caption}>[{caption}]</small>
        ))}
        {hud.speech && <q>{hud.speech}</q>}
      </div>
      {hud.device === "touch" && <ThumbButtons hud={hud} client={client} />}
    </div>
  );
}

function Prompts({ hud: { prompts, device } }: { hud: Hud }): JSX.Element {
  return (
    <div class="prompts">
      {prompts.map(({ control, text }) => {
        const name = control && nameOf(control, device);
        // Their buttons say less than they do.
        if (control && !name && control !== "point" && control !== "jump") return null;
        return (
          <div key={text} class="prompt">
            {name && <kbd>{name}</kbd>} {text}
          </div>
        );
      })}
    </div>
  );
}

/** On a touch screen they are buttons, and elsewhere a list of keys. */
function Commands({ hud: { device }, client }: { hud: Hud; client: Client }): JSX.Element {
  return (
    <div class="commands">
      {client.controls?.commands.map((command, index) =>
        device === "touch" ? (
          <button key={command} type="button" onPointerDown={() => client.command(index + 1)}>
            {command}
          </button>
        ) : (
          <span key={command}>
            <kbd>{commandKey(index, device)}</kbd> {command}
          </span>
        ),
      )}
    </div>
  );
}

function ThumbButtons({ hud, client }: { hud: Hud; client: Client }): JSX.Element {
  const textOf = (wanted: Control): string | undefined =>
    hud.prompts.find(({ control }) => control === wanted)?.text;
  const thrown = textOf("throw");
  const own =
    hud.thumbs ?? (client.controls && { use: client.controls.verb, crouch: client.controls.crouch });
  const first: [string, Press] = thrown && !textOf("point") ? [thrown, "throw"] : ["Point", "point"];
  const buttons: [string, Press][] = [
    ...(client.world.game.seats > 1 ? [first] : []),
    [own?.use ?? textOf("use") ?? "Use", "use"],
    [own ? (hud.isLow ? "Get up" : own.crouch) : "Jump", "jump"],
  ];
  const press = (action: Press, event: PointerEvent): void =>
    client.desktop.press?.(action, action === "use" && own ? event : undefined);
  return (
    <div class="thumbs">
      <button type="button" onClick={() => client.menus.open()}>
        Menu
      </button>
      {(client.desktop.press ? buttons : []).map(([label, action]) => (
        // On the way down, which still works while another finger is walking.
        <button
          key={action}
          type="button"
          onPointerDown={(event) => press(action, event)}
          onContextMenu={(event) => event.preventDefault()}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
