// @clack/prompts has no slider, so it takes part in the question alone. Nothing is tuned.
import { text } from "@clack/prompts";

await text({ message: "Name" });
