const DECLARATION =
  /^\/\/ @public(.*)\n(export )?(?:default |abstract )*(?:class|const|enum|function|interface|let|namespace|type) (\w+)/gm;
const RENAMED = /^export \{ (\w+)/gm;

/** The exports of an API report that lack a doc comment. Of a function's overloads, one needs it. */
export function undocumentedExports(report: string): string[] {
  const exported = new Set([...report.matchAll(RENAMED)].map(([, name]) => name));
  const declared = new Set<string>();
  const documented = new Set<string>();
  for (const [, remarks, exportKeyword, name] of report.matchAll(DECLARATION)) {
    declared.add(name);
    if (exportKeyword) exported.add(name);
    if (!remarks.includes('(undocumented)')) documented.add(name);
  }
  return [...declared].filter((name) => exported.has(name) && !documented.has(name));
}
