import type { Table } from './table.js';

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** The walk is that of bourne.ts. Keys are compared with `contains`, since `case` expands wildcards. */
export function fishScript(name: string, id: string, table: Table): string {
  const cases = table.map(
    ({ keys, words }) =>
      `    contains -- $key ${keys.map(quote).join(' ')}; and printf '%s\\n' ${words.map(quote).join(' ')}; and return`,
  );
  return `# fish completion for ${name}

function ${id}_lookup --argument-names key
${cases.join('\n')}
    return 1
end

function ${id}_find --no-scope-shadowing
    while not set entry (${id}_lookup "$command $argv[1]")
        set entry (${id}_lookup "$command default"); or return 1
        set command $entry
    end
    return 0
end

function ${id}_option --no-scope-shadowing
    set lead ''
    if string match -q -- '--*' $argv[1]
        set -l parts (string split -m 1 -- = $argv[1])
        set -q parts[2]; and set lead $parts[1]=
        ${id}_find "option $parts[1]"
        return
    end
    for at in (seq 2 (string length -- $argv[1]))
        ${id}_find "option -"(string sub -s $at -l 1 -- $argv[1]); or return 1
        test $entry[1] = none; and continue
        test $at -lt (string length -- $argv[1]); and set lead (string sub -l $at -- $argv[1])
        break
    end
    return 0
end

function ${id}_complete
    set -l current (commandline --current-token --cut-at-cursor)
    set -l earlier (commandline --current-process --tokenize --cut-at-cursor)
    set -l command 0
    set -l position 0
    set -l ended ''
    set -l pending 0
    set -l lead ''
    set -l entry
    set -l option
    for word in $earlier[2..-1]
        if test $pending -gt 0
            set pending (math $pending - 1)
        else if test -z "$ended"; and contains -- $word --
            set ended 1
        else if test -z "$ended"; and string match -qr -- '^-.' $word
            if ${id}_option $word
                set option $entry
                string match -qr '^[1-9]' $entry[1]; and set pending $entry[1]
                test -n "$lead"; and set pending (math $pending - 1)
            else if string match -qr -- '^-[0-9]' $word
                set position (math $position + 1)
            end
        else if test -z "$ended"; and string match -qr -- '^@.' $word; and set entry (${id}_lookup "$command response")
            continue
        else if test $position = 0; and ${id}_find "command $word"
            set command $entry
        else
            set entry (${id}_lookup "$command operand $position"; or ${id}_lookup "$command operand rest")
            test "$entry[1]" = stop; and set ended 1
            set position (math $position + 1)
        end
    end

    set lead ''
    set -l offers
    if test $pending -gt 0
        set entry $option
    else if test -z "$ended"; and string match -q -- '-*' "$current"
        string match -qr -- '^--.*=|^-[^-].' "$current"; and ${id}_option $current
        if test -z "$lead"
            set offers (${id}_lookup "$command options")
            set entry
        end
    else if test -z "$ended"; and string match -q -- '@*' "$current"; and set entry (${id}_lookup "$command response")
        set lead @
        set entry continue file
    else
        test $position = 0; and set offers (${id}_lookup "$command commands")
        ${id}_find "operand $position"; or set entry (${id}_lookup "$command operand rest")
    end

    set current (string sub -s (math (string length -- "$lead") + 1) -- "$current")
    if test -n "$entry[3]"; and set -l parts (string split -r -m 1 -- $entry[3] "$current")
        set lead $lead$parts[1]$entry[3]
        set current $parts[2]
    end

    set -q offers[1]; and printf '%s\\t%s\\n' $offers
    set -l values $entry[5..-1]
    set -l paths
    # Asked about a command that it does not know, fish lists the matching paths.
    contains -- "$entry[2]" file directory; and set paths (complete -C "${id}_paths $current")
    test "$entry[2]" = directory; and set paths (string match -- '*/' $paths)
    set -a values $paths
    if test -n "$entry[4]"
        set -l program (string replace -r '^~/' $HOME/ -- $earlier[1])
        set -l partial (string unescape -- "$current")
        type -q -- $program
        and set -a values ($program --__complete $entry[4] "$partial" </dev/null 2>/dev/null | string match -r '.+')
    end
    set -q values[1]; and printf '%s\\n' $lead$values
end

complete --command ${name} --erase
complete --command ${name} --no-files --arguments '(${id}_complete)'
`;
}
