#!/usr/bin/env node
// From Node 22 on, this keeps what was parsed for the next start. It covers only the files that load after it.
(process.getBuiltinModule("node:module") as { enableCompileCache?(): unknown }).enableCompileCache?.();
import("./run.ts");
