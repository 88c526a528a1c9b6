import { lookupFunction, offerFunction } from './bourne.js';
import type { Table } from './table.js';

/**
 * The script splits the line itself, because COMP_WORDS keeps quotes and breaks words at `=` and `:`.
 * It avoids `compgen -W`, which would expand the words.
 */
export function bashScript(name: string, id: string, table: Table): string {
  return `# bash completion for ${name}

${lookupFunction(id, table)}

${offerFunction(id)}

${id}_complete() {
  # Readline replaces only what follows the first $kept characters of the word.
  local line=\${COMP_LINE:0:COMP_POINT} word= started= quote= kept=0 before_quote=0 char i
  local -a words=() offers=()
  for ((i = 0; i < \${#line}; i++)); do
    char=\${line:i:1}
    if [[ -z $quote && $char == [[:space:]] ]]; then
      [[ -n $started ]] && words+=("$word")
      word= started= kept=0
      continue
    fi
    started=1
    if [[ $char == "$quote" ]]; then
      quote= kept=$before_quote
    elif [[ -z $quote && $char == [\\"\\'] ]]; then
      quote=$char before_quote=$kept kept=\${#word}
    elif [[ $char == \\\\ && $quote != \\' ]]; then
      i=$((i + 1))
      word+=\${line:i:1}
    else
      word+=$char
      if [[ -z $quote && $COMP_WORDBREAKS == *"$char"* ]]; then
        kept=\${#word}
        [[ $char == @ ]] && kept=$((kept - 1))
      fi
    fi
  done

  COMPREPLY=()
  local paths lead offer
  # After a redirection, leave the word to file name completion.
  [[ \${3-} == *[\\<\\>] ]] && return 0
  ${id}_offer "$word" "\${words[@]}"
  # Readline cannot find a path that starts in the middle of its word.
  if [[ $paths != none ]] && ((\${#lead} > kept)); then
    for offer in "\${word:\${#lead}}"*; do
      if [[ -d $offer ]]; then
        offers+=("$offer/" '')
        compopt -o nospace 2>/dev/null
      elif [[ -e $offer && $paths == file ]]; then
        offers+=("$offer" '')
      fi
    done
    paths=none
  fi
  for ((i = 0; i < \${#offers[@]}; i += 2)); do
    offer=$lead\${offers[i]}
    [[ $offer == "$word"* ]] || continue
    offer=\${offer:kept}
    case $quote in
      \\') offer=\${offer//\\'/\\'\\\\\\'\\'} ;;
      \\")
        for char in \\\\ \\" \\$ \\\`; do offer=\${offer//"$char"/\\\\$char}; done
        offer=\${offer//\\!/\\"\\\\!\\"}
        ;;
      *)
        printf -v offer %q "$offer"
        # A comma is special only between braces, and those are escaped.
        offer=\${offer//\\\\,/,}
        ;;
    esac
    COMPREPLY+=("$offer")
  done
  [[ $paths == file ]] || compopt +o default 2>/dev/null
  [[ $paths == directory ]] && compopt -o dirnames 2>/dev/null
  return 0
}

complete -o default -F ${id}_complete ${name}
`;
}
