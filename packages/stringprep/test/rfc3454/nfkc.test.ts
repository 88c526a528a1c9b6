import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { defineProfile } from '../../src/index.js';
import { hasData, readLines } from '../outside-data.js';

const profile = defineProfile({ normalize: true });
const nfkc = (text) => profile(text, { allowUnassigned: true });

test('the five ideographs of Corrigendum 4 keep their Unicode 3.2 mappings', () => {
  expect(nfkc('\u{2f868}\u{2f874}\u{2f91f}\u{2f95f}\u{2f9bf}')).toBe('\u{2136a}\u5f33\u43ab\u7aae\u4d57');
});

test('letters with separate accents get what the engine gives them', () => {
  const bases = Array.from('aAeouUsycgzēơạåǖαωι¨´ſẛİиі=<가 \u212b\u0b47');
  const accents = Array.from(
    '\u0300\u0301\u0302\u0304\u0307\u0308\u030a\u0313\u031b\u0323\u0327\u0338\u0340\u0344\u0345\u034f',
  );
  const cluster = fc.tuple(
    fc.constantFrom('', ...bases),
    fc.array(fc.constantFrom(...accents), { maxLength: 3 }),
  );
  const property = fc.property(fc.array(cluster, { maxLength: 3 }), (clusters) => {
    const text = clusters.flat(2).join('');
    return nfkc(text) === text.normalize('NFKC');
  });
  fc.assert(property, { seed: 9, numRuns: 20_000 });
});

test('every letter is put together again from its decomposition', () => {
  const letters = Array.from('ÀÿĀžƠǜǞțΆώЀӹḀẙẠỹἀᾯ'.matchAll(/(.)(.)/g), ([, first, last]) =>
    Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, offset) =>
      String.fromCharCode(first.charCodeAt(0) + offset),
    ),
  ).flat();
  expect(letters.filter((letter) => nfkc(letter.normalize('NFD')) !== letter.normalize('NFKC'))).toEqual([]);
});

/** NFKC straight from the Unicode 3.2 data files. Hangul, which they leave to arithmetic, is the engine's. */
function loadReference() {
  const hex = (digits) => String.fromCodePoint(parseInt(digits, 16));
  const excluded = readLines('stringprep/ucd-3.2/CompositionExclusions-3.2.0.txt')
    .filter((line) => /^\w/.test(line))
    .map(hex);
  const classes = new Map();
  const decompositions = new Map();
  const composites = new Map();
  for (const line of readLines('stringprep/ucd-3.2/UnicodeData-3.2.0.txt')) {
    const [code, , , combiningClass, , decomposition] = line.split(';');
    if (combiningClass !== '0') classes.set(hex(code), Number(combiningClass));
    if (decomposition === '') continue;
    const parts = decomposition.replace(/<.*> /, '').split(' ').map(hex);
    decompositions.set(hex(code), parts);
    const isPrimary = !decomposition.startsWith('<') && parts.length === 2 && !excluded.includes(hex(code));
    if (isPrimary) composites.set(parts.join(''), hex(code));
  }

  const classOf = (character) => classes.get(character) ?? 0;
  const decompose = (character) => decompositions.get(character)?.flatMap(decompose) ?? [character];
  function normalize(text) {
    const ordered = [];
    for (const character of Array.from(text).flatMap(decompose)) {
      let place = ordered.length;
      while (classOf(character) > 0 && classOf(ordered[place - 1]) > classOf(character)) place--;
      ordered.splice(place, 0, character);
    }
    const composed = [];
    for (const character of ordered) {
      const starter = composed.findLastIndex((it) => classOf(it) === 0);
      const isBlocked = starter < composed.length - 1 && classOf(composed.at(-1)) >= classOf(character);
      const composite = isBlocked ? undefined : composites.get(composed[starter] + character);
      if (composite) composed[starter] = composite;
      else composed.push(character);
    }
    return composed.join('').replace(/[\u1100-\u11ff\uac00-\ud7a3]+/g, (hangul) => hangul.normalize('NFC'));
  }
  return { normalize, marks: [...classes.keys()], composed: [...decompositions.keys()], composites };
}

describe.skipIf(!hasData('stringprep/ucd-3.2'))('against the Unicode 3.2 data files', () => {
  let reference;
  beforeAll(() => {
    reference = loadReference();
  }, 60_000);

  test('every decomposable character and every composable pair agrees', () => {
    const texts = [...reference.composed, ...reference.composites.keys()];
    expect(texts.length).toBeGreaterThan(5000);
    expect(texts.filter((text) => nfkc(text) !== reference.normalize(text))).toEqual([]);
  });

  test('strings that mix old and new characters agree', () => {
    const pick = (items) => fc.nat(items.length - 1).map((index) => items[index]);
    const unit = fc.oneof(
      pick(reference.marks),
      pick(reference.composed),
      pick(Array.from([...reference.composites.keys()].join(''))),
      fc.constantFrom(
        ...Array.from('\u1100\u1161\u11a8\uac00\u0350\u1dc0\u1d2c\u1b05\u1b35\u{1f130}\u{2f868}'),
      ),
    );
    const property = fc.property(fc.string({ unit }), (text) => nfkc(text) === reference.normalize(text));
    fc.assert(property, { seed: 3, numRuns: 20_000 });
  });
});
