/** The WebSocket address for an HTTP one, which may be relative to the page. */
export function socketUrl(address: string, query: Record<string, string> = {}): string {
  const url = new URL(address, location.href);
  url.search = String(new URLSearchParams(query));
  return url.href.replace(/^http/, "ws");
}
