// Inquirer's text prompt by itself, which loads sooner than @inquirer/prompts. Nothing is tuned.
import input from "@inquirer/input";

await input({ message: "Name" });
