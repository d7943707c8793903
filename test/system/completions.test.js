// Needs bash, zsh and fish.
import { describe, expect, test } from "vitest";
import { Shell } from "../support/pty.js";

const SHELLS = {
  bash: { start: "bash --rcfile rc -i", files: { rc: `PS1='ready> '; eval "$(detent completions bash)"` } },
  "zsh, sourced": {
    start: "zsh -d -i",
    files: { ".zshrc": `PS1='ready> '; autoload compinit; compinit -u; eval "$(detent completions zsh)"` },
  },
  "zsh, from fpath": {
    start: "zsh -d -i",
    files: {
      ".zshrc": `PS1='ready> '; mkdir fn; detent completions zsh > fn/_detent; fpath+=~/fn; autoload compinit; compinit -u`,
    },
  },
  fish: {
    start: "fish -i",
    files: {
      // Without this folder, fish starts to make completions from every manual page.
      ".local/share/fish/generated_completions/.keep": "",
      ".cache/fish/generated_completions/.keep": "",
      ".config/fish/config.fish": `function fish_prompt; printf 'ready> '; end
set fish_autosuggestion_enabled 0
detent completions fish | source`,
    },
  },
};

describe.each(Object.entries(SHELLS))("%s", (_, { start, files }) => {
  test("completes commands, flags, their values and paths", async () => {
    const shell = new Shell(`exec ${start}`, { files: { ...files, "my schema.json": "", "photos/a": "", phone: "" } });
    await shell.sees("ready>");
    for (const [typed, completed] of [
      ["sli", "slider"],
      ["--vers", "--version"],
      ["slider --fa", "slider --fast-step"],
      ["slider --min -5 --keymap ar", "slider --min -5 --keymap aria"],
      ["slider --theme=mi", "slider --theme=midnight"],
      ["choose --mu", "choose --multiple"],
      ["choose a b --nu", "choose a b --null"],
      ["completions fi", "completions fish"],
      ["form my", "form my\\ schema.json"],
      ["form x --values my", "form x --values my\\ schema.json"],
      ["file pho", "file photos/"],
    ]) {
      shell.send(`\x15detent ${typed}\t`);
      await shell.sees(`ready> detent ${completed}`);
    }
    expect(shell.text()).not.toMatch(/error|not found|invalid/i);
  });
});
