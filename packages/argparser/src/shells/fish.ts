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

function ${id}_complete
    set -l current (commandline --current-token --cut-at-cursor)
    set -l earlier (commandline --current-process --tokenize --cut-at-cursor)
    set -l command 0
    set -l position 0
    set -l ended ''
    set -l pending ''
    set -l entry
    for word in $earlier[2..-1]
        if test -n "$pending"
            set pending ''
        else if test -z "$ended"; and contains -- $word --
            set ended 1
        else if test -z "$ended"; and string match -qr -- '^-.' $word
            while string match -qr -- '^-[^-].' $word
                and set entry (${id}_lookup "$command option "(string sub -l 2 -- $word))
                and test $entry[1] = none
                set word -(string sub -s 3 -- $word)
            end
            if set entry (${id}_lookup "$command option $word")
                test $entry[1] = required; and set pending $word
            else if string match -qr -- '^-[0-9]' $word
                set position (math $position + 1)
            end
        else if test $position = 0; and set entry (${id}_lookup "$command command $word")
            set command $entry
        else
            set entry (${id}_lookup "$command operand $position"; or ${id}_lookup "$command operand rest")
            test "$entry[1]" = stop; and set ended 1
            set position (math $position + 1)
        end
    end

    set -l lead ''
    set -l offers
    if test -n "$pending"
        set entry (${id}_lookup "$command option $pending")
    else if test -z "$ended"; and string match -qr -- '^--[^=]*=' "$current"
        set -l parts (string split -m 1 -- = "$current")
        set lead $parts[1]=
        set current $parts[2]
        set entry (${id}_lookup "$command option $parts[1]")
    else if test -z "$ended"; and string match -q -- '-*' "$current"
        set offers (${id}_lookup "$command options")
        set entry
    else
        test $position = 0; and set offers (${id}_lookup "$command commands")
        set entry (${id}_lookup "$command operand $position"; or ${id}_lookup "$command operand rest")
    end

    set -q offers[1]; and printf '%s\\t%s\\n' $offers
    set -l values $entry[3..-1]
    # Asked about a command that it does not know, fish lists the matching paths.
    contains -- "$entry[2]" file directory; and set values (complete -C "${id}_paths $current")
    test "$entry[2]" = directory; and set values (string match -- '*/' $values)
    set -q values[1]; and printf '%s\\n' $lead$values
end

complete --command ${name} --erase
complete --command ${name} --no-files --arguments '(${id}_complete)'
`;
}
