// peer: fflate
import { MemoryConduit } from '@x/buffer';
import { GzipFilter } from '@x/buffer/gzip';

const stream = new Blob(['packed']).stream().pipeThrough(new CompressionStream('gzip'));
const archive = new Uint8Array(await new Response(stream).arrayBuffer());

export default new MemoryConduit(archive).attach(new GzipFilter()).text();
export const expected = 'packed';
