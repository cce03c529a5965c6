import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Problem } from "./controls.tsx";

type Page = () => JSX.Element;

/** A page whose code is fetched when it is first shown. */
export function lazyPage(load: () => Promise<Page>): Page {
  const loaded = signal<Page>();
  const problem = signal("");
  let hasStarted = false;
  const start = async (): Promise<void> => {
    try {
      loaded.value = await load();
    } catch (error) {
      problem.value = `This page could not be loaded. Reload to try again.\n${(error as Error).message}`;
    }
  };
  return () => {
    useEffect(() => {
      if (!hasStarted) void start();
      hasStarted = true;
    }, []);
    const Loaded = loaded.value;
    if (Loaded) return <Loaded />;
    return <main>{problem.value ? <Problem text={problem.value} /> : <p role="status">Loading…</p>}</main>;
  };
}
