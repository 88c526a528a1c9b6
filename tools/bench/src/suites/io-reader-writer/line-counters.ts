/** Ways to go through the lines of a file. Each gives the number of lines and their total length. */
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { FileConduit } from '@x/buffer/node';
import { lines, tokenizers, tokens } from '@x/io-reader-writer';

export type Tally = [count: number, length: number];

export function tallyTokens(path: string): Tally {
  const file = FileConduit.open(path);
  let count = 0;
  let length = 0;
  for (const token of tokens(file, tokenizers.line)) {
    count++;
    length += token.length;
  }
  file.close();
  return [count, length];
}

export function tallyLines(path: string): Tally {
  const file = FileConduit.open(path);
  let count = 0;
  let length = 0;
  for (const line of lines(file)) {
    count++;
    length += line.length;
  }
  file.close();
  return [count, length];
}

export async function tallyReadline(path: string): Promise<Tally> {
  const reader = createInterface({ input: createReadStream(path), crlfDelay: Infinity });
  let count = 0;
  let length = 0;
  reader.on('line', (line) => {
    count++;
    length += line.length;
  });
  await once(reader, 'close');
  return [count, length];
}
