/** What a player can tell the occupants. An intent and a recording name one by its place here, counted from 1. */
export const COMMANDS = ["follow me", "come here", "run", "crawl", "wait", "stop"] as const;

export type Command = (typeof COMMANDS)[number];

export function numberOf(command: Command): number {
  return COMMANDS.indexOf(command) + 1;
}

/** Metres along the floor plan. A voice goes through doorways, and not through walls. */
export const EARSHOT = 10;

/** Seconds after a command before the same player can give another. */
export const COMMAND_SECONDS = 0.25;
