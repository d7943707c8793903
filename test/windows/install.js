// Vitest's global setup: installs Wine and the Windows build of Node, unless they are there from an earlier run.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CACHE, installWindowsNode } from "../../scripts/install-node.mjs";

export const WINE_ENV = {
  WINEPREFIX: join(CACHE, "wine"),
  WINEDEBUG: "-all",
  // Without this, Wine offers to download Mono and Gecko, and a crash waits for a debugger.
  WINEDLLOVERRIDES: "mscoree,mshtml,winedbg.exe=",
  LC_ALL: "C.UTF-8",
  DISPLAY: "",
};

const PREFIX_MARKER = join(WINE_ENV.WINEPREFIX, "ready");
const OPTIONS = { cwd: CACHE, env: { ...process.env, ...WINE_ENV }, stdio: ["ignore", "ignore", "inherit"] };
const run = (command, ...args) => execFileSync(command, args, OPTIONS);

function installWine() {
  const apt = [...(process.getuid() === 0 ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
  run(...apt, "update");
  run(...apt, "install", "-y", "--no-install-recommends", "wine", "wine64");
}

function makePrefix() {
  run("wineboot", "--init");
  run("wine", "winecfg", "-v", "win10");
  writeFileSync(PREFIX_MARKER, "");
}

export function setup() {
  if (process.platform !== "linux" || process.arch !== "x64") throw new Error("These tests need Wine on x64 Linux");
  mkdirSync(CACHE, { recursive: true });
  if (spawnSync("wine", ["--version"], { stdio: "ignore" }).error) installWine();
  installWindowsNode();
  if (!existsSync(PREFIX_MARKER)) makePrefix();
  // Wine boots with its first program and shuts down after its last, which takes longer than most tests do.
  const keeper = spawn("wine", ["cmd"], { ...OPTIONS, stdio: ["pipe", "ignore", "ignore"] });
  return () => void keeper.stdin.end("exit\n");
}
