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
 * Defines `<id>_offer CURRENT PROGRAM EARLIER...`, which works out what may stand at the word CURRENT. It sets
 * `offers` (each word, then its description), `paths` (file, directory or none) and `lead`, the start of
 * CURRENT that comes before the value. Arrays are read by slices, which count from 0 in both shells.
 *
 * `<id>_find KEY` looks in the command reached, and then in its default commands. `<id>_option WORD` finds
 * the last option in a word, and sets `lead` if a value is attached.
 */
export function offerFunction(id: string): string {
  return `${id}_find() {
  until ${id}_lookup "$command $1"; do
    ${id}_lookup "$command default" || return 1
    command=\${entry[*]}
  done
}

${id}_option() {
  local at=1
  lead=
  if [[ $1 == --* ]]; then
    [[ $1 == *=* ]] && lead=\${1%%=*}=
    ${id}_find "option \${1%%=*}"
    return
  fi
  while ${id}_find "option -\${1:$at:1}"; do
    at=$((at + 1))
    ((at < \${#1})) || return 0
    [[ \${entry[*]:0:1} == none ]] && continue
    lead=\${1:0:$at}
    return 0
  done
  return 1
}

${id}_offer() {
  local current=$1 program=$2 word command=0 position=0 ended= pending=0 separator request
  local -a entry option
  shift 2
  for word in "$@"; do
    if ((pending > 0)); then
      pending=$((pending - 1))
    elif [[ -z $ended && $word == -- ]]; then
      ended=1
    elif [[ -z $ended && $word == -?* ]]; then
      if ${id}_option "$word"; then
        option=("\${entry[@]}")
        [[ \${entry[*]:0:1} == [1-9]* ]] && pending=$((\${entry[*]:0:1} - (\${#lead} > 0)))
      elif [[ $word == -[0-9]* ]]; then
        position=$((position + 1))
      fi
    elif [[ -z $ended && $word == @?* ]] && ${id}_lookup "$command response"; then
      continue
    elif ((position == 0)) && ${id}_find "command $word"; then
      command=\${entry[*]}
    else
      ${id}_lookup "$command operand $position" || ${id}_lookup "$command operand rest"
      [[ \${entry[*]:0:1} == stop ]] && ended=1
      position=$((position + 1))
    fi
  done

  offers=() paths=none lead=
  if ((pending > 0)); then
    entry=("\${option[@]}")
  elif [[ -z $ended && $current == -* ]]; then
    [[ $current == --*=* || $current == -[^-]?* ]] && ${id}_option "$current"
    if [[ -z $lead ]]; then
      ${id}_lookup "$command options" && offers=("\${entry[@]}")
      return 0
    fi
  elif [[ -z $ended && $current == @* ]] && ${id}_lookup "$command response"; then
    lead=@ paths=file
  else
    ((position == 0)) && ${id}_lookup "$command commands" && offers=("\${entry[@]}")
    ${id}_find "operand $position" || ${id}_lookup "$command operand rest"
  fi
  ((\${#entry[@]} > 1)) || return 0

  paths=\${entry[*]:1:1} separator=\${entry[*]:2:1} request=\${entry[*]:3:1}
  [[ -n $separator && \${current:\${#lead}} == *"$separator"* ]] && lead=\${current%"$separator"*}$separator
  for word in "\${entry[@]:4}"; do offers+=("$word" ''); done
  [[ -n $request ]] || return 0
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  while IFS= read -r word; do
    [[ -n $word ]] && offers+=("$word" '')
  done < <("$program" --__complete "$request" "\${current:\${#lead}}" </dev/null 2>/dev/null)
  return 0
}`;
}
