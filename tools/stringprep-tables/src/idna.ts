/** Reads UTS #46's IdnaMappingTable.txt. */
import { range } from './encode.js';
import { renderModule } from './render.js';
import { UnicodeData } from './unicode-data.js';

const ROW =
  /^([\dA-F]{4,6})(?:\.\.([\dA-F]{4,6}))? *; *(valid|deviation|mapped|ignored|disallowed) *(?:;([\dA-F ]*))?(?:;|$)/;
const CODE_POINT_COUNT = 0x11_0000;

interface Statuses {
  valid: number[];
  /** An ignored code point is replaced by nothing. */
  replacements: Map<number, number[]>;
}

function readStatuses(table: string): Statuses {
  const valid: number[] = [];
  const replacements = new Map<number, number[]>();
  let count = 0;
  for (const line of table.split('\n').map((text) => text.split('#', 1)[0].trim())) {
    if (line === '') continue;
    const match = ROW.exec(line);
    if (!match) throw new Error(`The IDNA mapping table has a line that is not a row: ${line}`);
    const [, first, last = first, status, targets = ''] = match;
    const replacement = (targets.match(/\S+/g) ?? []).map((hex) => parseInt(hex, 16));
    for (const codePoint of range(parseInt(first, 16), parseInt(last, 16))) {
      count++;
      // Only transitional processing, which is deprecated, maps the deviations.
      if (status === 'valid' || status === 'deviation') valid.push(codePoint);
      else if (status !== 'disallowed') replacements.set(codePoint, replacement);
    }
  }
  if (count !== CODE_POINT_COUNT) throw new Error(`The IDNA mapping table covers only ${count} code points`);
  return { valid, replacements };
}

/**
 * Most replacements are what case folding and NFKC give, so for them the table holds only the code point.
 * NFKC is trusted only with the characters of Unicode 3.2, which every engine normalises alike.
 */
export async function idnaModule(table: string, newerThan32: ReadonlySet<number>): Promise<string> {
  const { valid, replacements } = readStatuses(table);
  const unicode = new UnicodeData('17.0.0');
  const folding = await unicode.mapping('Case_Folding', 'C', 'F');

  const isRegular = (codePoint: number, replacement: number[]): boolean => {
    const character = String.fromCodePoint(codePoint);
    const normal = character.normalize('NFKC');
    if (newerThan32.has(codePoint) && normal !== character) return false;
    const folded = Array.from(normal, (part) => part.codePointAt(0) ?? 0).flatMap(
      (part) => folding.get(part) ?? part,
    );
    return String.fromCodePoint(...folded).normalize('NFKC') === String.fromCodePoint(...replacement);
  };
  const regular = new Set([...replacements].filter((entry) => isRegular(...entry)).map(([source]) => source));

  return renderModule(`IdnaMappingTable.txt and ${unicode.packageName}`, [
    { name: 'idnaValid', comment: 'The statuses valid and deviation.', set: valid },
    {
      name: 'idnaFolded',
      comment: 'Mapped code points whose replacement is made by NFKC, case folding and NFKC again.',
      set: [...regular],
    },
    {
      name: 'idnaReplacements',
      comment: 'The other mapped code points, and the ignored ones.',
      mapping: new Map([...replacements].filter(([source]) => !regular.has(source))),
    },
    {
      name: 'marks',
      comment: 'General category Mark.',
      set: await unicode.set('General_Category', 'Mark'),
    },
  ]);
}
