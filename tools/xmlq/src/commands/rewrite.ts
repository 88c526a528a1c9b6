/** What the commands that change files share: each prints the new file, or puts it in the place of the old one. */
import type { Encoding } from '@x/buffer';
import { type ToBytesOptions, XmlDocument, type XmlNode } from '@x/xml-dom';
import type { Input, Reading } from '../io/input.js';
import { Refusal, refusing } from '../refusal.js';
import type { Handler } from './request.js';

/** `unchanged` means that there were matches, but nothing to do to them. */
export type EditResult = 'no-match' | 'unchanged' | 'changed';

export function editHandler(
  { reading, inPlace }: { reading: Reading; inPlace: boolean },
  edit: (tree: XmlNode) => EditResult,
): Handler {
  const document = new XmlDocument();
  return async (input, output) => {
    const source = loadSource(input, reading, inPlace);
    document.parse(source, input.optionsFor(reading));
    const result = edit(document.tree);
    const needsPrinting = result === 'changed' || (!inPlace && document.warnings.length > 0);
    const edited = needsPrinting ? await fileBytes(document) : source;
    if (inPlace) await replaceIfChanged(input, source, edited);
    else output.append(edited);
    return result !== 'no-match';
  };
}

export function loadSource(input: Input, { limits }: Reading, inPlace: boolean): Uint8Array {
  if (inPlace && !input.isRegularFile) throw new Refusal('--in-place can replace only a regular file');
  return input.loadDocument(limits);
}

/** The document in its own encoding. */
export async function fileBytes(
  document: XmlDocument,
  indent?: ToBytesOptions['indent'],
): Promise<Uint8Array> {
  const name = document.encoding;
  const encoding: Encoding | string = name.startsWith('utf-')
    ? name
    : (await import('@x/buffer/encodings')).getEncoding(name);
  return refusing(() => document.toBytes({ encoding, indent }));
}

export async function replaceIfChanged(input: Input, source: Uint8Array, content: Uint8Array): Promise<void> {
  if (Buffer.compare(source, content) === 0) return;
  const { replaceFile } = await import('../io/replace-file.js');
  await replaceFile(input.name, content, { gzip: input.isGzip });
}
