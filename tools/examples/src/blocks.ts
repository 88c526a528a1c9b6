import { fault, lineOf, type Page } from './page.js';

/** A file that a code block stands for. */
export interface BlockFile {
  readonly name: string;
  readonly text: string;
  /** The line of the opening fence, so line n of a module is line `line + n` of the page. */
  readonly line: number;
}

/** A `ts` block that is run. */
export interface Example extends BlockFile {
  /** The text and page line of each `// =>` comment. */
  readonly expected: readonly { readonly text: string; readonly line: number }[];
}

/** A `$ command` of a transcript, with the lines that follow it. */
export interface Command {
  script: string;
  readonly output: string[];
  readonly line: number;
}

/** The code blocks of a page, by what is done with them. */
export interface Blocks {
  readonly examples: Example[];
  /** `ts` blocks that start with `// file: name.ts`: compiled, not run. */
  readonly companions: BlockFile[];
  /** `xml` blocks that start with `<!-- file: name.xml -->`, without that line. */
  readonly inputs: BlockFile[];
  readonly commands: Command[];
  /** Blocks, or parts of them, that would escape checking. */
  readonly faults: string[];
}

const OTHER_SCRIPT_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)$/i;
const COMPANION_HEADER = /^\/\/ file: (.+)/;
const INPUT_HEADER = /^<!-- file: (.+?) -->[ \t]*(?:\n|$)/;
const RELATIVE_NAME = /^\w[\w.-]*(?:\/\w[\w.-]*)*$/;
const EXPECTATION = /(?:^|[\s;])\/\/ *=> ?(.*)$/;

/** Sorts the fenced blocks of a page by language and first line. */
export function readBlocks(page: Page): Blocks {
  const blocks: Blocks = { examples: [], companions: [], inputs: [], commands: [], faults: [] };
  const report = (line: number, message: string) => blocks.faults.push(fault(page, line, message));

  function addFile(files: BlockFile[], file: BlockFile): void {
    const earlier = files.find(({ name }) => name === file.name);
    if (earlier) report(file.line, `${file.name} is already defined on line ${earlier.line}`);
    else if (RELATIVE_NAME.test(file.name)) files.push(file);
    else report(file.line, `"${file.name}" is not a plain name inside the page's folder`);
  }

  function addModule(text: string, line: number): void {
    if (/@ts-(?:nocheck|ignore)/.test(text)) report(line, 'only @ts-expect-error may silence a type error');
    const expected = readExpectations(text, line);
    const name = COMPANION_HEADER.exec(text)?.[1].trim();
    if (name === undefined) {
      blocks.examples.push({ name: `example-${line}.ts`, text, line, expected });
      return;
    }
    if (/\.[cm]?ts$/.test(name)) addFile(blocks.companions, { name, text, line });
    else report(line, `the name of the companion ${name} must end in .ts`);
    for (const comment of expected) {
      report(comment.line, 'a companion is not run by itself: move this "// =>" to the example that uses it');
    }
  }

  function addTranscript(text: string, line: number): void {
    let command: Command | undefined;
    for (const [index, row] of text.split('\n').entries()) {
      if (command?.script.endsWith('\\')) {
        command.script += `\n${row}`;
      } else if (row.startsWith('$ ')) {
        command = { script: row.slice(2), output: [], line: line + 1 + index };
        blocks.commands.push(command);
      } else if (command) {
        command.output.push(row);
      } else {
        report(line, 'a console block must start with "$ command"');
        return;
      }
    }
  }

  if (page.path.endsWith('.ts')) {
    const outline = page.nodes.filter(
      (node) => node.type === 'heading' || (node.type === 'code' && node.lang),
    );
    for (const [index, node] of outline.entries()) {
      if (node.type === 'heading' && outline[index + 1]?.type !== 'code') {
        report(lineOf(node), 'an @example needs a fenced ts block, starting on a line of its own');
      }
    }
  }

  for (const node of page.nodes) {
    if (node.type !== 'code' || !node.lang) continue;
    const { lang, value } = node;
    const line = lineOf(node);
    if (lang === 'ts') {
      addModule(value, line);
    } else if (lang === 'console') {
      addTranscript(value, line);
    } else if (lang === 'xml') {
      const header = INPUT_HEADER.exec(value);
      if (header) addFile(blocks.inputs, { name: header[1], text: value.slice(header[0].length), line });
    } else if (OTHER_SCRIPT_LANGUAGE.test(lang)) {
      report(line, `a ${lang} block is not checked: mark it ts`);
    }
  }
  return blocks;
}

function readExpectations(text: string, fenceLine: number): Example['expected'] {
  return text.split('\n').flatMap((row, index) => {
    const match = EXPECTATION.exec(row);
    return match ? [{ text: match[1].trimEnd(), line: fenceLine + 1 + index }] : [];
  });
}
