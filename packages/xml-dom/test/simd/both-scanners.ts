/** Reads one input with and without the SIMD scanner, and compares all that can be seen. */
import { deepStrictEqual } from 'node:assert';
import { vi } from 'vitest';
import { check, parse, PullParser, streamElements, XmlError } from '../../src/index.js';
import { Scanner } from '../../src/parse/scanner.js';
import { SimdScanner } from '../../src/parse/simd-scanner.js';
import { loadKernel } from '../../src/simd/instance.js';
import { INFO, NAME_SHIFT, ROW_LENGTH } from '../../src/tree/columns.js';
import { inChunks } from '../support/documents.js';

export function withoutSimd(work) {
  const original = Object.getOwnPropertyDescriptor(SimdScanner, 'for');
  SimdScanner.for = () => null;
  try {
    return work();
  } finally {
    Object.defineProperty(SimdScanner, 'for', original);
  }
}

export function usesTypeScriptScanner(work) {
  const scan = vi.spyOn(Scanner.prototype, 'scan');
  try {
    work();
    return scan.mock.calls.length > 0;
  } finally {
    scan.mockRestore();
  }
}

/** What edits and printing later need to know of the prolog. */
function rulesOf({ origin: { doctype, entities, needsDoctype } }) {
  const { isStandalone, mustBeDeclared } = entities;
  return { attributes: doctype?.attributes, isStandalone, mustBeDeclared, needsDoctype };
}

/** How many bytes the kernel scans during `work`, and in how many runs. */
export function kernelWork(work) {
  const kernel = loadKernel();
  const { exports } = kernel;
  const counts = { bytes: 0, runs: 0, checkedBytes: 0 };
  kernel.exports = {
    ...exports,
    scan(start, ...rest) {
      const end = exports.scan(start, ...rest);
      counts.bytes += end - start;
      counts.runs++;
      return end;
    },
    checkCharacters(start) {
      const end = exports.checkCharacters(start);
      counts.checkedBytes += end - start;
      return end;
    },
  };
  try {
    work();
  } finally {
    kernel.exports = exports;
  }
  return counts;
}

/** Every cell, with each name's id replaced by what it stands for. */
function rowsOf(store) {
  const cells = store.rows.slice(ROW_LENGTH, store.size);
  const names = [];
  for (let row = ROW_LENGTH; row < store.size; row += ROW_LENGTH) {
    const { text, namespace } = store.name(row);
    names.push(`${text} ${namespace.uri}`);
    cells[row - ROW_LENGTH + INFO] &= (1 << NAME_SHIFT) - 1;
  }
  return { cells, names: names.join('\n'), owned: [...store.owned] };
}

/** What `read` reports, and then the error that it ends with. */
function outcome(read, wording) {
  const seen = [];
  try {
    read((item) => seen.push(item));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    seen.push({ code: error.code, offset: error.offset, line: error.line, words: error[wording] });
  }
  return seen;
}

function expectSame(read, wording = 'message') {
  deepStrictEqual(
    outcome(read, wording),
    withoutSimd(() => outcome(read, wording)),
  );
}

export function expectSameTree(input, options) {
  expectSame((report) => {
    const document = parse(input, options);
    report(rowsOf(document.tree.store));
    report(rulesOf(document.tree.store));
    report(document.warnings);
    document.close();
  });
}

export function expectSameStream(input, chunkLength, options) {
  // The excerpt in the message ends where the input so far does, and one scanner may have waited for another chunk.
  expectSame((report) => check(inChunks(input, chunkLength), { ...options, onWarning: report }), 'reason');
  expectSame((report) => {
    const parser = new PullParser(options ?? {});
    // Some tokens are left unread until more has been written.
    const drain = (most) => {
      for (let count = 0; count < most && parser.next() !== null; count++) {
        const { type, name, namespaceURI, value, depth, position, attributes } = parser;
        report(JSON.stringify([type, name, namespaceURI, value, depth, position, attributes]));
      }
    };
    let turn = 0;
    for (const chunk of inChunks(input, chunkLength)) {
      parser.write(chunk);
      drain(turn++ % 3 === 0 ? 2 : Infinity);
    }
    parser.end();
    drain(Infinity);
  });
  expectSame((report) => {
    for (const record of streamElements(inChunks(input, chunkLength), ['a/b', 'c', '{urn:a}a'], options)) {
      report([record.toString(), record.position, record.namespaceURI]);
    }
  });
}
