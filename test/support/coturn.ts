import { spawn } from "node:child_process";
import { findProgram } from "./programs.ts";

export const TURNSERVER = findProgram(["turnserver"], undefined, "Install coturn to test play through TURN.");

/** `launcher` is a command that it runs under, such as one that enters a network namespace. */
export function startCoturn({ address, port, secret, folder, launcher = [] }) {
  const [command, ...args] = [
    ...[...launcher, TURNSERVER, "-n", "--no-tls", "--no-dtls", "--no-cli", "--allow-loopback-peers"],
    ...[`--listening-ip=${address}`, `--relay-ip=${address}`, `--listening-port=${port}`],
    ...["--use-auth-secret", `--static-auth-secret=${secret}`, "--realm=tandem"],
    ...["--log-file=stdout", `--pidfile=${folder}/pid`, `--userdb=${folder}/users`],
  ];
  return spawn(command, args, { stdio: "ignore" });
}
