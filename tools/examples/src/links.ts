import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { fault, lineOf, readPage, type Page } from './page.js';

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const HTML_LINK = /\s(?:href|src|srcset)=["']([^"'\s]+)/g;
const HTML_ANCHOR = /\s(?:id|name)=["']([^"']+)/g;

/** The faults of a page's relative links, images and anchors. External addresses are not fetched. */
export function checkLinks(page: Page): string[] {
  return page.nodes.flatMap((node) =>
    urlsOf(node).flatMap((url) => {
      const reason = EXTERNAL.test(url) ? undefined : whyBroken(page, url);
      return reason ? [fault(page, lineOf(node), `broken link ${url}: ${reason}`)] : [];
    }),
  );
}

function urlsOf(node: Nodes): string[] {
  if (node.type === 'html') return captures(node.value, HTML_LINK);
  return 'url' in node ? [node.url] : [];
}

function whyBroken(page: Page, url: string): string | undefined {
  const [address, anchor] = url.split('#');
  const file = unescape(address.split('?')[0]);
  const base = file.startsWith('/') ? '.' : posix.dirname(page.path);
  const path = file ? posix.join(base, file) : page.path;
  if (path.split('/')[0] === '..') return 'it leaves the repository';
  if (!existsSync(join(page.root, path))) return `${path} does not exist`;
  if (!anchor) return undefined;

  // A link to a folder shows its README.
  const shown = [posix.join(path, 'README.md'), path].find((name) => existsSync(join(page.root, name)));
  if (!shown?.endsWith('.md')) return undefined;
  const target = shown === page.path ? page : readPage(page.root, shown);
  return anchorsOf(target).includes(unescape(anchor)) ? undefined : `${shown} has no such heading`;
}

function anchorsOf(page: Page): string[] {
  const slugger = new GithubSlugger();
  return page.nodes.flatMap((node) => {
    if (node.type === 'heading') return [slugger.slug(toString(node, { includeHtml: false }))];
    return node.type === 'html' ? captures(node.value, HTML_ANCHOR) : [];
  });
}

function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1]);
}
