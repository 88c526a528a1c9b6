/**
 * Hands the packages what Node's own modules make. Under Jest and Vitest's vm pools those values come from another
 * realm, where `instanceof` fails. `Blob` and the streams are Node's too.
 */
import { createReadStream, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import { command } from '@x/argparser';
import { ByteBuffer, MemoryConduit } from '@x/buffer';
import { GzipFilter } from '@x/buffer/gzip';
import { FileConduit } from '@x/buffer/node';
import { codecs, ConcurrentHashMap } from '@x/concurrent';
import { FileBucket } from '@x/filebucket';
import { layout, sprintf } from '@x/format';
import { Reader, struct, u8, Writer } from '@x/io-reader-writer';
import { checkAsync, fromObject, parse, streamElements, toObject } from '@x/xml-dom';

const XML = '<a><b>é</b></a>';
writeFileSync('realms.xml', XML);
const bytes = readFileSync('realms.xml');
const foreign = (value) => deserialize(serialize(value));
const text = (data) => new TextDecoder().decode(data);

async function firstRecord(source) {
  for await (const record of streamElements(source, 'b')) return record.text;
}

const checks = {
  'parse a Buffer': [() => parse(bytes).toString(), XML],
  'parse an ArrayBuffer': [() => parse(foreign(new Uint8Array(bytes).buffer)).toString(), XML],
  'print to bytes': [() => text(parse(XML).toBytes()), XML],
  'stream a file': [() => firstRecord(createReadStream('realms.xml')), 'é'],
  'stream a Blob': [() => firstRecord(new Blob([XML]).stream()), 'é'],
  'check a file': [() => checkAsync(createReadStream('realms.xml')).then(() => 'well-formed'), 'well-formed'],
  'build from an object': [() => fromObject(foreign(toObject(parse(XML)))).root.toString(), XML],
  'report a bad byte': [
    () =>
      Promise.resolve(Buffer.of(60, 97, 62, 255))
        .then(parse)
        .catch((error) => error.name),
    'XmlError',
  ],
  'append a Buffer': [() => new ByteBuffer(64).append(bytes).toString(), XML],
  'open a URL': [() => FileConduit.open(pathToFileURL('realms.xml')).text(), XML],
  'miss a file': [
    () =>
      Promise.resolve('absent')
        .then((path) => FileConduit.open(path))
        .catch((error) => error.systemCode),
    'ENOENT',
  ],
  'read gzip': [() => new MemoryConduit(gzipSync(XML)).attach(new GzipFilter()).text(), XML],
  'read a string': [
    () => {
      const buffer = new ByteBuffer(64);
      new Writer(buffer).string('é');
      return new Reader(buffer).string();
    },
    'é',
  ],
  'decode a struct': [() => struct({ first: u8 }).decode(Buffer.of(60)).first, 60],
  'share bytes': [
    () => {
      const map = new ConcurrentHashMap({ values: codecs.bytes });
      map.set('key', bytes);
      return text(map.get('key'));
    },
    XML,
  ],
  'store bytes': [
    () => {
      const bucket = new FileBucket();
      bucket.put('key', bytes);
      return text(bucket.get('key'));
    },
    XML,
  ],
  'format by name': [() => sprintf('%(n)d', foreign({ n: 2 })), '2'],
  'lay out an array': [() => layout('{}', foreign([1, 2])), layout('{}', [1, 2])],
  'lay out a Map': [() => layout('{}', foreign(new Map([[1, 2]]))), layout('{}', new Map([[1, 2]]))],
  'await an option': [
    async () => {
      const cli = command({ name: 'tool', options: { file: { type: (path) => readFile(path, 'utf8') } } });
      const { options } = await cli.run(['--file', 'realms.xml']);
      return `${options.file}`;
    },
    XML,
  ],
};

const lines = [];
for (const [name, [check, value]] of Object.entries(checks)) {
  const result = await Promise.resolve().then(check).catch(String);
  if (result !== value) lines.push(`${name}: ${result}`);
}

export default lines.join('\n');
export const expected = '';
