import { createServer } from "node:http";
import { join } from "node:path";
import { Command } from "commander";
import { bundleContent } from "../server/bundle-content.ts";
import { DEFAULT_PORT, listen } from "../server/listen.ts";
import { PACKAGE_ROOT } from "./installation.ts";
import { loadContentFolders } from "./load-content.ts";
import { measureContent } from "./measured-degrees.ts";
import { contentOption, wholeNumber } from "./options.ts";
import { note, print } from "./output.ts";

interface Options {
  port?: number;
  open?: boolean;
  content?: string[];
}

export function serveCommand(): Command {
  return new Command("serve")
    .description("serve the game to this machine's browser")
    .option("--port <n>", `default: ${DEFAULT_PORT}, or the next that is free`, wholeNumber(0, 65535))
    .option("--open", "open the page, when run from a terminal")
    .addOption(contentOption())
    .action(serve);
}

async function serve(options: Options): Promise<void> {
  const content = loadContentFolders(options.content);
  const bundle = bundleContent(content, await measureContent(content));
  const { createApp } = await import("../server/app.ts");
  const server = createServer(createApp(join(PACKAGE_ROOT, "dist"), () => bundle));
  const address = `http://localhost:${await listen(server, "127.0.0.1", options.port)}/`;
  print(`Tandem is at ${address}`);
  note("Press Ctrl+C to stop.");
  if (options.open && process.stdout.isTTY) await openInBrowser(address);
}

async function openInBrowser(address: string): Promise<void> {
  const { default: open } = await import("open");
  await open(address).catch(() => note("No browser could be opened. Open the address yourself."));
}
