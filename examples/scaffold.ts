// A scaffolder that only pretends to write. Run it with: node --import tsx examples/scaffold.ts --framework vue
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { interview, List, log, TextInput, task } from "detent";

const VARIANTS = { react: ["TypeScript", "JavaScript", "TypeScript + SWC"], vue: ["TypeScript", "JavaScript"] };
const PACKAGES = ["date-fns", "immer", "lodash", "nanoid", "ramda", "rxjs", "valibot", "zod", "zustand"];
const search = async (query: string) => PACKAGES.filter((name) => name.includes(query));
const validate = (name: string) => (/^[a-z][a-z\d-]*$/.test(name) ? undefined : "Use small letters, digits and -");
const { values: given } = parseArgs({ options: { name: { type: "string" }, framework: { type: "string" } } });

const project = await interview(
  async (ask) => {
    const name = await ask("name", new TextInput({ title: "Project name", value: "my-app", validate }));
    const framework = await ask("framework", new List({ title: "Framework", options: ["react", "vue"] }));
    const variant = await ask("variant", new List({ title: "Variant", options: VARIANTS[framework] }));
    const extra = await ask("extra", new List({ title: "Add a package", search }));
    return { name, variant, packages: [framework, "vite", extra], git: await ask.confirm("git", "Use git?") };
  },
  { title: "create-thing", given, interactive: !process.env.CI },
);
if (!project) process.exit(1);

await task(`Copy the ${project.variant} template`, () => sleep(600));
await task("Install", async ({ signal, progress }) => {
  for (const [done, name] of project.packages.entries()) {
    progress(done / project.packages.length, name);
    await sleep(500, undefined, { signal });
  }
});
if (!project.git) log.warn("No git repository was made");
log.note(`cd ${project.name}\nnpm run dev`, { title: "Next steps" });
