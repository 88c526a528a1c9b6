import { lookupFunction, offerFunction } from './bourne.js';
import type { Table } from './table.js';

/** The script works both when it is sourced and as a file on `fpath`. */
export function zshScript(name: string, id: string, table: Table): string {
  return `#compdef ${name}

${lookupFunction(id, table)}

${offerFunction(id)}

${id}_complete() {
  local paths lead offer description result=1
  local -a offers described
  ${id}_offer "\${(Q)PREFIX}" "\${(@Q)words[1,CURRENT-1]}"
  [[ -n $lead ]] && compset -p \${#lead}
  for offer description in "\${offers[@]}"; do
    described+=("\${\${offer//\\\\/\\\\\\\\}//:/\\\\:}\${description:+:\${description//\\\\/\\\\\\\\}}")
  done
  (($#described)) && _describe argument described && result=0
  case $paths in
    file) _files && result=0 ;;
    directory) _files -/ && result=0 ;;
  esac
  return result
}

compdef ${id}_complete ${name}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then
  ${id}_complete "$@"
fi
`;
}
