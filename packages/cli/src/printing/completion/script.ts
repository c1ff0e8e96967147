// Each script only passes on what was typed and shows the answer. Neither is ever evaluated.
// The answer's first line is `words`, `file` or `directory`, and the length of what comes before
// the path in the word. Each further line is a candidate, a tab and its description, or
// for zsh its row of the list.
import { compile, option } from "@arglet/core";
import type { Invocation } from "../../routing/model";
import { printFailure } from "../failure/print";
import { SHELLS } from "../help/built-ins";

const SCRIPTS: Record<(typeof SHELLS)[number], (name: string, id: string, flag: string) => string> =
  {
    // Bash splits words at = and :, so the program gets the line, and the part that bash will replace.
    // Bash 3.2, which macOS ships, has no compopt and cannot `source` a pipe.
    bash: (name, id, flag) => `# Add to ~/.bashrc: eval "$(${name} ${flag} bash)"
${id}() {
  local kind candidate shell=bash
  type compopt >/dev/null 2>&1 || shell=bash3
  COMPREPLY=()
  {
    read -r kind _
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <("\${1/#\\~/$HOME}" --completion-query -- "$shell" "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  [[ $shell == bash ]] || return 0
  case $kind in
    file) compopt -o default ;;
    directory) compopt -o dirnames ;;
  esac
  [[ \${COMPREPLY[0]-} != */ ]] || compopt -o nospace
}
if type compopt >/dev/null 2>&1; then
  complete -F ${id} ${name}
else
  complete -o nospace -F ${id} ${name}
fi
`,

    zsh: (name, id, flag) => `#compdef ${name}
# Add to ~/.zshrc, after compinit: source <(${name} ${flag} zsh)
${id}() {
  local -a lines values labels folders folder_labels unlisted one_per_line
  local line value label current=$PREFIX
  [[ $compstate[quote] == "'" ]] || current=\${(Q)PREFIX}
  lines=("\${(@f)$("\${\${(Q)words[1]}/#\\~/$HOME}" --completion-query -- zsh-list "\${(@Q)words[2,CURRENT-1]}" "$current" 2>/dev/null </dev/null)}")
  for line in "\${(@)lines[2,-1]}"; do
    value=\${line%%$'\\t'*} label=\${line#*$'\\t'}
    [[ $line == "$value" ]] || one_per_line=(-l) label=\${label[1,COLUMNS-1]}
    if [[ -z $label ]]; then
      unlisted+=("$value")
    elif [[ $value == */ ]]; then
      folders+=("$value") folder_labels+=("$label")
    else
      values+=("$value") labels+=("$label")
    fi
  done
  case $lines[1] in
    file\\ <->) compset -p "\${lines[1]#* }"; _files ;;
    directory\\ <->) compset -p "\${lines[1]#* }"; _files -/ ;;
  esac
  (( ! $#folders )) || compadd -S '' $one_per_line -d folder_labels -a folders
  (( ! $#values )) || compadd $one_per_line -d labels -a values
  (( ! $#unlisted )) || compadd -n -a unlisted
}
if [[ $funcstack[1] == _${name} ]]; then ${id} "$@"; else compdef ${id} ${name}; fi
`,

    fish: (name, id, flag) => `# Add to ~/.config/fish/config.fish: ${name} ${flag} fish | source
function ${id}
    set -l words (commandline -opc)
    # Fish 3 leaves a redirection's operator out of the words, but not its file.
    commandline -pc | read -lzat tokens
    set -l at 1
    set -l redirected false
    for token in $tokens
        if $redirected
            test "$token" = "$words[$at]"; and set -e words[$at]
            set redirected false
        else if test "$token" = "$words[$at]"
            set at (math $at + 1)
        else if string match -qr '^[0-9&]*[<>]' -- $token
            set redirected true
        end
    end
    set -l current (commandline -ct | string unescape)
    set -l program (string replace -r '^~' -- $HOME $words[1])
    set -l lines ($program --completion-query -- fish $words[2..-1] "$current" 2>/dev/null </dev/null)
    string join \\n -- $lines[2..-1]
    switch "$lines[1]"
        case 'file *'
            complete -C "${id}_path "(commandline -ct)
        case 'directory *'
            complete -C "${id}_path "(commandline -ct) | string match -r '.*/$'
    end
end
complete -c ${name} -f -a '(${id})'
`,
  };

/** Prints the script for the shell that follows `--completion`. */
export function printScript(invocation: Invocation, index: number): number {
  const { root } = invocation.route.node;
  const flag = invocation.argv[index]?.split("=", 1)[0] as string;
  const name = flag.replace(/^--?/, "");
  const defaults = { completion: option(String, { name, choices: SHELLS, required: true }) };
  const parser = compile(defaults, { messages: root.options.messages });
  const argv = invocation.argv.slice(index, index + 2);
  const result = parser.parse(argv);
  if (!result.ok) {
    const own = Object.assign(parser, { mask: (line: readonly string[]) => [...line] });
    return printFailure(
      { ...invocation, argv, parser: own as Invocation["parser"] },
      result.issues,
    );
  }

  if (!/^\w[\w.+-]*$/.test(root.name)) {
    invocation.io.stderr.write(
      "error: completion needs a program name of letters, digits and . + - _\n",
    );
    return 1;
  }
  invocation.io.stdout.write(
    SCRIPTS[result.config.completion](root.name, `_arglet_${root.name.replace(/\W/g, "_")}`, flag),
  );
  return 0;
}
