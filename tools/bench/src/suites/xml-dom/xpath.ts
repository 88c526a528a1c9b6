/** XPath on the OpenGL registry, or on a generated document of its shape. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, XPath } from '@x/xml-dom';
import { DOMParser } from '@xmldom/xmldom';
import { XmlDocument as LibxmlDocument, XmlXPath } from 'libxml2-wasm';
import xpath from 'xpath';
import { type Contender, contender, Timed } from '../../measure.js';
import type { Case, Report } from '../../report.js';

const SLOW_PEER = 'xpath + xmldom';

const WORKLOADS = [
  { title: 'XPath: find an element by an attribute', expressions: ["//enum[@name='GL_TEXTURE_2D']"] },
  { title: 'XPath: count all elements', expressions: ['count(//*)'] },
  {
    title: 'XPath: a mix of axes',
    expressions: [
      "/registry/commands/command[proto/name='glDrawArrays']/param/name",
      "count(//ptype[.='GLenum']/ancestor::command)",
      'count(//proto/following-sibling::param[1])',
      'count(//param[last()]/preceding-sibling::*)',
      "//extension[starts-with(@name, 'GL_ARB_texture')]/@name",
      "count(//require/enum[contains(@name, 'TEXTURE')]/..)",
      'count(/registry/feature[1]/following::command)',
      'count(/registry/commands/preceding::enum[@alias])',
    ],
  },
];

function generatedRegistry(): string {
  const repeat = (count: number, make: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => make(index)).join('\n');
  const constant = (index: number): string =>
    index === 500 ? 'GL_TEXTURE_2D' : `GL_${index % 6 ? 'COLOR' : 'TEXTURE'}_${index}`;
  const routine = (index: number): string => (index === 500 ? 'glDrawArrays' : `glCall${index}`);
  const definition = (index: number): string =>
    `<enum value="${index}" name="${constant(index)}"${index % 70 ? '' : ' alias="A"'}/>`;
  const param = (index: number): string =>
    `<param><ptype>${index % 3 ? 'GLint' : 'GLenum'}</ptype> <name>p${index}</name></param>`;
  const command = (index: number): string =>
    `<command><proto>void <name>${routine(index)}</name></proto>${repeat(index % 7, param)}</command>`;
  const requirements = (group: number): string =>
    `<require>${repeat(10, (index) => `<enum name="${constant(group * 6 + index)}"/>`)}` +
    `${repeat(5, (index) => `<command name="${routine(group * 3 + index)}"/>`)}</require>`;
  const extension = (index: number): string =>
    `<extension name="GL_${index % 30 ? 'EXT_blend' : 'ARB_texture'}_${index}">${requirements(index)}</extension>`;
  return [
    '<registry>',
    repeat(150, (group) => `<enums>${repeat(40, (index) => definition(group * 40 + index))}</enums>`),
    `<commands>${repeat(3300, command)}</commands>`,
    repeat(25, (index) => `<feature>${requirements(index)}</feature>`),
    `<extensions>${repeat(850, extension)}</extensions>`,
    '</registry>',
  ].join('\n');
}

/** Runs `work` when first asked, and reports that run ever after. */
function timedOnce<Result>(work: () => Result): () => Timed<Result> {
  let outcome: Timed<Result> | undefined;
  return () => {
    if (outcome !== undefined) return outcome;
    const start = performance.now();
    const result = work();
    return (outcome = new Timed((performance.now() - start) / 1000, result));
  };
}

interface XmldomNode {
  nodeName: string;
  textContent: string | null;
}

function slowPeer(expression: string, document: unknown): Contender {
  // Its declarations name the browser's Node, which xmldom's nodes stand in for.
  const select = xpath.select as (expression: string, node: unknown) => XmldomNode[] | number;
  return contender<XmldomNode[] | number>({
    name: SLOW_PEER,
    run: timedOnce(() => select(expression, document)),
    digest: (value) =>
      Array.isArray(value) ? value.map((node) => `${node.nodeName}=${node.textContent}`) : value,
  });
}

function* casesOf(expressions: string[], text: string): Generator<Case> {
  const ours = parse(text);
  const libxml = LibxmlDocument.fromString(text);
  const xmldom = new DOMParser().parseFromString(text, 'text/xml');
  for (const expression of expressions) {
    const ourCompiled = new XPath(expression);
    const theirCompiled = XmlXPath.compile(expression);
    const contenders = [
      contender({
        name: '@x/xml-dom',
        run: () => ours.evaluate(ourCompiled),
        digest: (value) => (Array.isArray(value) ? value.map((node) => `${node.name}=${node.text}`) : value),
      }),
      contender({
        name: 'libxml2-wasm',
        run: () => libxml.eval(theirCompiled),
        digest: (value) =>
          Array.isArray(value) ? value.map((node) => node.eval('concat(name(), "=", .)')) : value,
      }),
      slowPeer(expression, xmldom),
    ];
    yield { name: `\`${expression}\``, contenders };
    theirCompiled.dispose();
  }
  libxml.dispose();
}

export async function benchXPath(report: Report): Promise<void> {
  const data = process.env.X_TEST_DATA;
  const text = data
    ? readFileSync(join(data, 'xml-corpus/large/gl.xml'), 'utf8').replace(/^\ufeff/, '')
    : generatedRegistry();
  for (const { title, expressions } of WORKLOADS) {
    await report.compare({
      title,
      method:
        `One evaluation on ${data ? 'gl.xml' : 'a generated registry'}, already parsed. Ours and libxml2-wasm's expressions are compiled beforehand. ` +
        `${SLOW_PEER} is timed once. Numbers, and the names and text of nodes, must agree.`,
      unit: 'ms',
      cases: casesOf(expressions, text),
      turnSeconds: 0.04,
      targets: { 'libxml2-wasm': 2, [SLOW_PEER]: 100 },
      ...(expressions.length > 1 && { headline: 'libxml2-wasm' }),
    });
  }
}
