import { execFileSync } from "node:child_process";

// A small internet of network namespaces. None has a link to this machine's own network, so nothing can leave them.
//
//   home 0 ── router 0 ──┐
//   192.168.10.2         ├── the server and coturn, at SERVER
//   home 1 ── router 1 ──┘

/** These ranges are kept for documentation. */
export const SERVER = "192.0.2.1";
const STREETS = ["198.51.100", "203.0.113"];

/** For each kind of router: how it maps ports, and what it will not pass. */
const ROUTERS = {
  ordinary: { mapping: "masquerade" },
  symmetric: { mapping: "masquerade fully-random" },
  "no UDP": { mapping: "masquerade", filter: "meta l4proto udp drop;" },
  "HTTPS only": { mapping: "masquerade", filter: "meta l4proto udp drop; tcp dport 3478 drop;" },
  "cutting calls short": {
    mapping: "masquerade",
    filter: "meta l4proto udp ct packets > 150 drop; tcp dport 3478 drop;",
  },
};

/** Like a home's, it lets in only answers. Dropping the rest early keeps it from taking up a port. */
const rulesOf = ({ mapping, filter = "" }) => `table ip router {
  chain out { type nat hook postrouting priority 100; oifname "wan" ${mapping}; }
  chain in { type filter hook input priority 0; iifname "wan" drop; }
  chain through { type filter hook forward priority 0; ${filter} iifname "wan" ct state new drop; }
}
`;

/** Gives the commands that run a program in the server's namespace, and in each home's. */
export function buildInternet(kind, onFinished) {
  const ip = (line) => execFileSync("ip", line.split(" "));
  const inside = (space) => ["ip", "netns", "exec", space];
  const run = (space, args, input) => execFileSync("ip", [...inside(space).slice(1), ...args], { input });
  const add = (name) => {
    const space = `tandem-${process.pid}-${name}`;
    ip(`netns add ${space}`);
    onFinished(() => ip(`netns delete ${space}`));
    ip(`-n ${space} link set lo up`);
    run(space, ["sh", "-c", "echo 1 > /proc/sys/net/ipv4/ip_forward"]);
    // An IPv6 address comes a second late, and Chromium drops what it is loading when the network changes.
    run(space, ["sh", "-c", "cd /proc/sys/net; [ ! -d ipv6 ] || echo 1 > ipv6/conf/default/disable_ipv6"]);
    return space;
  };
  /** The lower end's default route is the upper. */
  const connect = (upper, name, lower, street) => {
    ip(`-n ${upper} link add name ${name} type veth peer name wan netns ${lower}`);
    for (const [space, device, host] of [
      [upper, name, 1],
      [lower, "wan", 2],
    ]) {
      ip(`-n ${space} address add ${street}.${host}/24 dev ${device}`);
      ip(`-n ${space} link set dev ${device} up`);
    }
    ip(`-n ${lower} route add default via ${street}.1`);
  };

  const server = add("server");
  ip(`-n ${server} address add ${SERVER}/32 dev lo`);
  // The internet loses packets for private addresses. With no route for them, coturn would fail to send, and hang up.
  ip(`-n ${server} link add name nowhere arp off up type veth peer name void`);
  ip(`-n ${server} link set void up`);
  ip(`-n ${server} route add default dev nowhere`);
  const homes = STREETS.map((street, index) => {
    const [router, home] = [add(`router${index}`), add(`home${index}`)];
    connect(server, `street${index}`, router, street);
    connect(router, "lan", home, `192.168.1${index}`);
    run(router, ["nft", "-f", "-"], rulesOf(ROUTERS[kind]));
    return inside(home);
  });
  return { server: inside(server), homes };
}
