// Each script only passes on what was typed and shows the answer. Neither is ever evaluated.
// The answer's first line is `words`, `file` or `directory`, and the length of the `--flag=` before
// the value. Each further line is a candidate, a tab and its description.
import { compile, option } from "@arglet/core";
import { printFailure } from "../failure/print";
import { SHELLS } from "../help/built-ins";
import type { Invocation } from "../model";

const SCRIPTS: Record<(typeof SHELLS)[number], (name: string, id: string) => string> = {
  // Bash splits words at = and :, so the program gets the line, and the part that bash will replace.
  bash: (name, id) => `# Add to ~/.bashrc: source <(${name} --completion bash)
${id}() {
  local kind candidate
  COMPREPLY=()
  {
    read -r kind _
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <("\${1/#\\~/$HOME}" --completion-query -- bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  case $kind in
    file) compopt -o default ;;
    directory) compopt -o dirnames ;;
  esac
}
complete -F ${id} ${name}
`,

  zsh: (name, id) => `#compdef ${name}
# Add to ~/.zshrc, after compinit: source <(${name} --completion zsh)
${id}() {
  local -a lines values labels
  local line current=$PREFIX
  [[ $compstate[quote] == "'" ]] || current=\${(Q)PREFIX}
  lines=("\${(@f)$("\${\${(Q)words[1]}/#\\~/$HOME}" --completion-query -- zsh "\${(@Q)words[2,CURRENT-1]}" "$current" 2>/dev/null </dev/null)}")
  for line in "\${(@)lines[2,-1]}"; do
    values+=("\${line%%$'\\t'*}")
    labels+=("\${line/$'\\t'/  -- }")
  done
  case $lines[1] in
    file\\ <->) compset -p "\${lines[1]#* }"; _files ;;
    directory\\ <->) compset -p "\${lines[1]#* }"; _files -/ ;;
  esac
  (( ! $#values )) || compadd -l -d labels -a values
}
if [[ $funcstack[1] == _${name} ]]; then ${id} "$@"; else compdef ${id} ${name}; fi
`,

  fish: (name, id) => `# Add to ~/.config/fish/config.fish: ${name} --completion fish | source
function ${id}
    set -l words (commandline -opc)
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
  const defaults = { completion: option(String, { choices: SHELLS, required: true }) };
  const parser = compile(defaults, { messages: root.options.messages });
  const argv = invocation.argv.slice(index, index + 2);
  const result = parser.parse(argv);
  if (!result.ok)
    return printFailure(
      { ...invocation, argv, parser: parser as Invocation["parser"] },
      result.issues,
    );

  if (!/^\w[\w.+-]*$/.test(root.name)) {
    invocation.io.stderr.write(
      "error: completion needs a program name of letters, digits and . + - _\n",
    );
    return 1;
  }
  invocation.io.stdout.write(
    SCRIPTS[result.config.completion](root.name, `_arglet_${root.name.replace(/\W/g, "_")}`),
  );
  return 0;
}
