/** Types into real shells. Each driver runs in `folder`, which holds the script as `script.<shell>`. */
import { spawnSync } from 'node:child_process';

export const isInstalled = (shell) => spawnSync(shell, ['--version']).status === 0;

function run(shell, args, folder, input = '') {
  const env = {
    PATH: process.env.PATH,
    HOME: `${folder}/.home`,
    TERM: 'dumb',
    LC_ALL: 'C.UTF-8',
    INPUTRC: '/dev/null',
  };
  // In a session of its own, an interactive shell cannot take over the terminal that runs the tests.
  const options = { cwd: folder, env, input, encoding: 'utf8', detached: true, timeout: 50_000 };
  const { stdout, stderr, error } = spawnSync(shell, args, options);
  if (error) throw error;
  return { stdout, stderr };
}

const lastWords = (output) => Array.from(output.matchAll(/LAST<(.*)>END/g), (match) => match[1]);
/** Asked to complete, the stand-in offers the word so far, followed by the request. */
const ANSWER = `printf '%s[%s] $(touch ran)\\n'`;
const PROGRAM = `my-tool() { [[ $1 == --__complete ]] && ${ANSWER} "$3" "$2" && return; printf 'LAST%s%s>END\\n' '<' "\${@: -1}"; }`;

/** For each line, the last word that the program receives after Tab and Enter. */
export const pressTab = {
  bash(folder, lines) {
    const input = [PROGRAM, 'source script.bash', ...lines.map((line) => `${line}\t`), ''].join('\n');
    return lastWords(run('bash', ['--norc', '-i'], folder, input).stdout);
  },

  zsh(folder, lines, setup = 'compinit -u -D; source script.zsh') {
    const driver = `
      zmodload zsh/zpty
      zpty shell zsh -f -i
      zpty -w shell "PS1=; unsetopt auto_list; bindkey -e; autoload compinit; $1; print READ''Y"
      zpty -r shell output '*READY*'
      for line in "\${@:2}"; do
        zpty -w shell "$line"$'\\t'
        zpty -r shell output '*>END*'
        print -r -- $output
      done
      zpty -d shell`;
    return lastWords(
      run('zsh', ['-f', '-c', driver, 'zsh', `${PROGRAM}; ${setup}`, ...lines], folder).stdout,
    );
  },

  fish(folder, lines) {
    // Fish inserts an offer itself; what the script decides is which ones there are.
    return fishOffers(folder, lines).map((offers, index) => {
      const typed = lines[index]
        .split(/(?<!\\) /)
        .at(-1)
        .replace(/["'\\]/g, '');
      const matches = offers.filter((offer) => offer.startsWith(typed));
      return matches.length === 1 ? matches[0].split('\t')[0] : typed;
    });
  },
};

/** For each line, what fish offers: a word, then a tab and the description if there is one. */
export function fishOffers(folder, lines) {
  const driver = `function my-tool; ${ANSWER} $argv[3] $argv[2]; end; source script.fish; for line in $argv; complete -C $line; echo END; end`;
  const { stdout, stderr } = run('fish', ['--no-config', '-c', driver, '--', ...lines], folder);
  if (stderr) throw new Error(stderr);
  return stdout.split('END\n', lines.length).map((block) => block.split('\n').slice(0, -1));
}

/** What zsh lists on the screen for an ambiguous line. */
export function zshListing(folder, line) {
  const driver = `
    zmodload zsh/zpty
    zpty shell zsh -f -i
    zpty -w shell "stty columns 200; bindkey -e; autoload compinit; compinit -u -D; source script.zsh; print READ''Y"
    zpty -r shell output '*READY*'
    zpty -w shell "$1"$'\\t\\C-a\\C-k'"print DON''E"
    zpty -r shell output '*DONE*'
    print -r -- $output
    zpty -d shell`;
  return run('zsh', ['-f', '-c', driver, 'zsh', line], folder).stdout;
}
