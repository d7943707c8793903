import { setTimeout as sleep } from "node:timers/promises";
import { interview, List, log, Slider, TextInput, task } from "detent";

const project = await interview(async (ask) => ({
  name: await ask("name", new TextInput({ title: "Project name", placeholder: "my-app" })),
  kind: await ask("kind", new List({ title: "Framework", options: ["react", "svelte", "vue"] })),
  workers: await ask("workers", new Slider({ title: "Workers", min: 1, max: 16, value: 4 })),
}));
if (!project) process.exit(1);

await task("Install", async ({ progress }) => {
  const packages = [project.kind, "vite", "vitest", "typescript", "zod"];
  for (const [done, name] of packages.entries()) {
    progress(done / packages.length, name);
    await sleep(300);
  }
});
log.note(`cd ${project.name}\nnpm run dev`, { title: "Next steps" });
