import type { ByteBuffer } from '@x/buffer';
import type { XmlValue } from '@x/xml-dom';

/** Writes what `JSON.stringify(value, null, indent)` gives, even if that is too deep or too long for it. */
export function writeJson(output: ByteBuffer, value: XmlValue, indent: number): void {
  let text: string;
  try {
    text = JSON.stringify(value, null, indent);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return writeInPieces(output, value, indent);
  }
  output.append(text);
}

/** An array or object that is being written. */
interface Level {
  readonly keys: string[] | null;
  readonly values: XmlValue[];
  written: number;
}

/** Several times slower than the engine's own, but without recursion or one long string. */
export function writeInPieces(output: ByteBuffer, top: XmlValue, indent: number): void {
  const open: Level[] = [];
  const lineBreak = (): string => (indent > 0 ? `\n${' '.repeat(indent * open.length)}` : '');
  const begin = (value: XmlValue): void => {
    if (typeof value !== 'object' || value === null) return void output.append(JSON.stringify(value));
    const keys = Array.isArray(value) ? null : Object.keys(value);
    open.push({ keys, values: Object.values(value), written: 0 });
    output.append(keys ? '{' : '[');
  };

  begin(top);
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const { keys, values } = level;
    const index = level.written++;
    if (index === values.length) {
      open.pop();
      output.append((index > 0 ? lineBreak() : '') + (keys ? '}' : ']'));
    } else {
      output.append((index > 0 ? ',' : '') + lineBreak());
      if (keys) output.append(JSON.stringify(keys[index]) + (indent > 0 ? ': ' : ':'));
      begin(values[index]);
    }
  }
}
