const percent = (share: string): string => `${Math.round(100 * Number(share))}%`;

/** The engine's refusals name the command's flags. This words them for a page that has controls in their place. */
export function forPage(message: string): string {
  return message
    .replace(/see --building.*/, "move its exits, groups or pins, or choose another.")
    .replace(
      /^(--smoke .*? reached )([\d.]+) to (\d+\.\d+)/,
      (_, start, least, most) => `${start}${percent(least)} to ${percent(most)}`,
    )
    .replace(/--length (\d+(?:\.\d+)?)/g, "a length of $1 m")
    .replace(/--turns (\d+)/g, (_, turns) => `${turns} turn${turns === "1" ? "" : "s"}`)
    .replace(/--fires (\d+)/g, (_, fires) => `${fires} fire${fires === "1" ? "" : "s"} on the routes`)
    .replace(/--smoke (\d+(?:\.\d+)?)/g, (_, share) => `${percent(share)} in smoke`)
    .replace("another --seed", "another seed")
    .replace(/^(?=.* is out of reach)(?:a length of )?/, "A target of ");
}
