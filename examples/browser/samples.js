import { SAMPLES } from "../../src/cli/demo/samples/index.ts";

/** The showcase's samples, but for the one that needs a file system. */
export const samples = SAMPLES.filter(({ name }) => name !== "FilePicker");
