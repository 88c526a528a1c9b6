import { PullParser } from '@x/xml-dom';
import type { CheckRequest, Handler } from './request.js';

const CHUNK_BYTES = 65_536;

export function checkHandler({ reading }: CheckRequest): Handler {
  const chunk = new Uint8Array(CHUNK_BYTES);
  return (input) => {
    const parser = new PullParser(reading);
    for (let count = input.read(chunk); count !== null; count = input.read(chunk)) {
      passTokens(parser.write(chunk.subarray(0, count)));
    }
    passTokens(parser.end());
    return true;
  };
}

function passTokens(parser: PullParser): void {
  while (parser.next() !== null);
}
