#!/usr/bin/env node
import { runCached } from "./code-cache.ts";

const nodeRequire = process.getBuiltinModule("node:module").createRequire(import.meta.url);

runCached(nodeRequire.resolve("./chunks/cli.cjs"), nodeRequire);
