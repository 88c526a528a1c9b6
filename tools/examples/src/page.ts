import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { globSync } from 'tinyglobby';
import { examplesAsMarkdown } from './doc-comments.js';

/** The pages that are checked. turbo.json lists the same ones, so that an edit reruns the tests. */
export const PAGE_PATTERNS = [
  'README.md',
  'CONTRIBUTING.md',
  'docs/**/*.md',
  'packages/*/README.md',
  'packages/*/docs/**/*.md',
  'tools/xmlq/README.md',
];

/** The files whose doc comments are checked. Turbo reruns the tests when a package's source changes. */
const SOURCE_PATTERN = 'packages/*/src/**/*.ts';

/** A parsed Markdown file, or the `@example` sections of a source file. */
export interface Page {
  /** The folder of the repository. */
  readonly root: string;
  /** From the root, with forward slashes. */
  readonly path: string;
  /** Every node, nested ones too, in reading order. */
  readonly nodes: readonly Nodes[];
}

/** The paths, from `root`, of the pages to check. */
export function findPages(root: string): string[] {
  const hasExample = (path: string) => readFileSync(join(root, path), 'utf8').includes('@example');
  const sources = globSync(SOURCE_PATTERN, { cwd: root }).filter(hasExample);
  return [...globSync(PAGE_PATTERNS, { cwd: root }), ...sources].sort();
}

/** Reads and parses the page at `path` under `root`. */
export function readPage(root: string, path: string): Page {
  const text = readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const markdown = path.endsWith('.ts') ? examplesAsMarkdown(text) : text;
  return { root, path, nodes: flatten(fromMarkdown(markdown)) };
}

/** The line on which a node starts, counted from 1. */
export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

/** Words a fault as `page:line: message`. */
export function fault(page: Page, line: number, message: string): string {
  return `${page.path}:${line}: ${message}`;
}

function flatten(node: Nodes): Nodes[] {
  return 'children' in node ? [node, ...node.children.flatMap(flatten)] : [node];
}
