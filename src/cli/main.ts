#!/usr/bin/env node
import { runCached } from "./code-cache.ts";

const chunks = process.getBuiltinModule("node:url").fileURLToPath(new URL("chunks", import.meta.url));

runCached(chunks, "cli", process.getBuiltinModule("node:module").createRequire(import.meta.url));
