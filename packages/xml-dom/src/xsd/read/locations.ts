/** A location is a URL or a path, with either kind of slash. */

/** A scheme has two letters or more, so that a Windows drive is none. */
export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(location);
}

/** Where `reference` leads from the file at `base`. A relative path stays relative. */
export function resolveLocation(reference: string, base = ''): string {
  if (isUrl(reference)) return reference;
  if (isUrl(base) && URL.canParse(reference, base)) return new URL(reference, base).href;
  const isAbsolute = /^(?:[a-z]:)?[/\\]/i.test(reference);
  const path = (isAbsolute ? '' : base.replace(/[^/\\]*$/, '')) + reference;
  const [root] = /^(?:[a-z]:)?[/\\]*/i.exec(path) ?? [''];
  const parts: string[] = [];
  for (const part of path.slice(root.length).split(/[/\\]+/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return root.replaceAll('\\', '/') + parts.join('/');
}
