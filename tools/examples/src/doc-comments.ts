const DOC_COMMENT = /^[ \t]*\/\*\*[^]*?\*\//gm;
const MARGIN = /^[ \t]*(?:\/\*\*|\*(?!\/)) ?|[ \t]*\*\/$/g;

/**
 * The `@example` sections of a TypeScript file, as Markdown. Every other line is left empty, so that line
 * numbers hold. The line of each tag becomes a heading.
 */
export function examplesAsMarkdown(source: string): string {
  const lines = source.split('\n').map(() => '');
  for (const { 0: comment, index } of source.matchAll(DOC_COMMENT)) {
    if (!comment.includes('@example')) continue;
    const first = source.slice(0, index).split('\n').length - 1;
    let inExample = false;
    for (const [offset, row] of comment.split('\n').entries()) {
      const text = row.replace(MARGIN, '');
      const tag = /^@\w+/.exec(text)?.[0];
      if (tag) inExample = tag === '@example';
      if (inExample) lines[first + offset] = tag ? `# ${tag}` : text;
    }
  }
  return lines.join('\n');
}
