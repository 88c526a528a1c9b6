/** The parts that the scripts for bash and zsh have in common. */
import type { Table } from './table.js';

/** Double quotes surround each `'`, since zsh's RC_QUOTES would misread the `''` that `'\''` can produce. */
function quote(text: string): string {
  return text.replace(/[^']+|'+/g, (run) => (run[0] === "'" ? `"${run}"` : `'${run}'`)) || "''";
}

/** Defines `<id>_lookup KEY`, which sets the array `entry`, and fails if there is no such key. */
export function lookupFunction(id: string, table: Table): string {
  const cases = table.map(
    ({ keys, words }) => `    ${keys.map(quote).join('|')}) entry=(${words.map(quote).join(' ')}) ;;`,
  );
  return `${id}_lookup() {
  case $1 in
${cases.join('\n')}
    *) entry=(); return 1 ;;
  esac
}`;
}

/**
 * Defines `<id>_offer CURRENT EARLIER...`, which works out what may stand at the word CURRENT. It sets
 * `offers` (each word, then its description), `paths` (file, directory or none) and `lead`, the start of
 * CURRENT that comes before the value. Arrays are read by slices, which count from 0 in both shells.
 */
export function offerFunction(id: string): string {
  return `${id}_offer() {
  local current=$1 word command=0 position=0 ended= pending=
  local -a entry
  shift
  for word in "$@"; do
    if [[ -n $pending ]]; then
      pending=
    elif [[ -z $ended && $word == -- ]]; then
      ended=1
    elif [[ -z $ended && $word == -?* ]]; then
      while [[ $word == -[^-]?* ]] && ${id}_lookup "$command option \${word:0:2}" && [[ \${entry[*]:0:1} == none ]]; do
        word=-\${word:2}
      done
      if ${id}_lookup "$command option $word"; then
        [[ \${entry[*]:0:1} == required ]] && pending=$word
      elif [[ $word == -[0-9]* ]]; then
        position=$((position + 1))
      fi
    elif ((position == 0)) && ${id}_lookup "$command command $word"; then
      command=\${entry[*]}
    else
      ${id}_lookup "$command operand $position" || ${id}_lookup "$command operand rest"
      [[ \${entry[*]:0:1} == stop ]] && ended=1
      position=$((position + 1))
    fi
  done

  offers=() paths=none lead=
  if [[ -n $pending ]]; then
    ${id}_lookup "$command option $pending"
  elif [[ -z $ended && $current == --*=* ]]; then
    lead=\${current%%=*}=
    ${id}_lookup "$command option \${current%%=*}"
  elif [[ -z $ended && $current == -* ]]; then
    ${id}_lookup "$command options" && offers=("\${entry[@]}")
    return 0
  else
    ((position == 0)) && ${id}_lookup "$command commands" && offers=("\${entry[@]}")
    ${id}_lookup "$command operand $position" || ${id}_lookup "$command operand rest"
  fi
  if ((\${#entry[@]} > 1)); then
    paths=\${entry[*]:1:1}
    for word in "\${entry[@]:2}"; do offers+=("$word" ''); done
  fi
  return 0
}`;
}
