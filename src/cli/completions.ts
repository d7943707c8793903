import { type Command, flagsOf, type Operands } from "./command.ts";
import type { Flag } from "./flags.ts";
import { flagName, valueName } from "./flags.ts";

/** What a shell can offer for a value: some words, paths, or nothing. */
type Offer = readonly string[] | "FILE" | "FOLDER" | undefined;

export const COMPLETIONS = { bash, zsh, fish };

function offerFor(target: Flag | Operands | undefined): Offer {
  const name = target && ("type" in target ? target.value : target.name);
  return target?.choices ?? (name === "FILE" || name === "FOLDER" ? name : undefined);
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function bash(commands: readonly Command[]): string {
  const reply = (offer: Offer): string => {
    if (offer === undefined) return ":";
    if (typeof offer === "string") return `_detent_paths ${offer === "FILE" ? "-f" : "-d"}`;
    return `COMPREPLY=($(compgen -W ${quoted(offer.join(" "))} -- "$word"))`;
  };
  const cases = commands.flatMap((command) => {
    const flags = flagsOf(command).map(([option, flag]) => ({ ...flag, name: `--${flagName(option)}` }));
    const valued = flags.filter((flag) => flag.type !== "boolean");
    const names = flags.map((flag) => flag.name);
    return [
      ...valued.map((flag) => `    "${command.name} ${flag.name}") ${reply(offerFor(flag))} ;;`),
      `    "${command.name} "*) if [[ $word == -* ]]; then ${reply(names)}; else ${reply(offerFor(command.operands))}; fi ;;`,
    ];
  });
  return `_detent_paths() {
  local path
  compopt -o filenames 2>/dev/null
  while IFS= read -r path; do COMPREPLY+=("$path"); done < <(compgen "$1" -- "$word")
}

_detent() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD-1]} at
  COMPREPLY=()
  # Bash splits --flag=value at the sign.
  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=\${COMP_WORDS[COMP_CWORD-2]}; fi
  if ((COMP_CWORD == 1)); then ${reply([...commands.map(({ name }) => name), "--help", "--version"])}; return; fi
  for ((at = 2; at < COMP_CWORD; at++)); do
    if [[ \${COMP_WORDS[at]} != -- ]]; then continue; fi
    if ((at + 1 == COMP_CWORD)); then _detent_paths -c; else _detent_paths -f; fi
    return
  done
  case "\${COMP_WORDS[1]} $before" in
${cases.join("\n")}
  esac
}

complete -F _detent detent`;
}

function zsh(commands: readonly Command[]): string {
  const action = (offer: Offer): string =>
    typeof offer === "object"
      ? `(${offer.join(" ")})`
      : { FILE: "_files", FOLDER: "_files -/", none: "()" }[offer ?? "none"];
  const cases = commands.map((command) => {
    const specs = flagsOf(command).flatMap(([option, flag]) => {
      const help = `[${flag.help.replace(/[[\]\\:]/g, "\\$&")}]`;
      const name = `${flag.repeats ? "*" : ""}--${flagName(option)}`;
      if (flag.type !== "boolean") return [`${name}=${help}:${valueName(flag)}:${action(offerFor(flag))}`];
      return flag.short ? [name + help, `-${flag.short}${help}`] : [name + help];
    });
    const { operands } = command;
    if (operands) specs.push(`${operands.many ? "*" : ""}:${operands.name}:${action(offerFor(operands))}`);
    return `    ${command.name}) _arguments -S \\\n      ${specs.map(quoted).join(" \\\n      ")} ;;`;
  });
  return `#compdef detent

_detent() {
  local dashes=\${words[(i)--]}
  if ((CURRENT == 2)); then
    local -a names=(
      ${commands.map(({ name, summary }) => quoted(`${name}:${summary}`)).join("\n      ")}
    )
    if [[ $PREFIX == -* ]]; then compadd -- --help --version; else _describe command names; fi
    return
  fi
  if ((dashes < CURRENT)); then
    shift $dashes words
    ((CURRENT -= dashes))
    _normal
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
${cases.join("\n")}
  esac
}

# This file is either loaded from fpath, as the function itself, or sourced.
if [[ $funcstack[1] == _detent ]]; then _detent "$@"; else compdef _detent detent; fi`;
}

function fish(commands: readonly Command[]): string {
  const offering = (offer: Offer): string => {
    if (typeof offer === "object") return ` -a ${quoted(offer.join(" "))}`;
    return { FILE: " -F", FOLDER: " -a '(__fish_complete_directories)'", none: "" }[offer ?? "none"];
  };
  const rules = commands.flatMap((command) => {
    const within = `complete -c detent -n '__detent_in ${command.name}'`;
    const flags = flagsOf(command).map(([option, flag]) => {
      const offer = offerFor(flag);
      const value = flag.type === "boolean" ? "" : `${offer === "FILE" ? " -r" : " -x"}${offering(offer)}`;
      return `${within} -l ${flagName(option)}${flag.short ? ` -s ${flag.short}` : ""}${value} -d ${quoted(flag.help)}`;
    });
    const operands = offering(offerFor(command.operands));
    const name = `complete -c detent -n __fish_use_subcommand -a ${command.name} -d ${quoted(command.summary)}`;
    return [name, ...flags, ...(operands ? [within + operands] : [])];
  });
  return `function __detent_in
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end

complete -c detent -f
complete -c detent -n __fish_use_subcommand -l help -d 'Show the help'
complete -c detent -n __fish_use_subcommand -l version -d 'Show the version'
${rules.join("\n")}`;
}
