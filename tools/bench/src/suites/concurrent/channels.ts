/** Ways to pass messages from one thread to another. Each has its own loops, so none shares a call site. */
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { BlockingQueue, codecs, type QueueHandle } from '@x/concurrent';
import { RingBuffer } from 'ringbuf.js';

export const MESSAGE_BYTES = 64;
const CAPACITY_BYTES = 64 * 1024;

export interface Channel<End = unknown> {
  /** The producer's end and the consumer's. */
  create(): [End, End];
  send(end: End, count: number): void;
  /** Returns a checksum of the messages and their order. */
  receive(end: End, count: number): number;
}

const message = new Uint8Array(MESSAGE_BYTES);

function messageAt(index: number): Uint8Array {
  message[0] = index;
  message[MESSAGE_BYTES - 1] = index >> 8;
  return message;
}

function fold(sum: number, received: Uint8Array | null): number {
  if (received === null) throw new Error('A message is missing');
  return (Math.imul(sum, 31) + received[0] + (received[received.length - 1] << 8)) | 0;
}

const queue: Channel<QueueHandle> = {
  create() {
    const { handle } = new BlockingQueue({ capacityBytes: CAPACITY_BYTES, values: codecs.bytes });
    return [handle, handle];
  },
  send(handle, count) {
    const end = BlockingQueue.from(handle, { values: codecs.bytes });
    for (let i = 0; i < count; i++) end.put(messageAt(i));
  },
  receive(handle, count) {
    const end = BlockingQueue.from(handle, { values: codecs.bytes });
    let sum = 0;
    for (let i = 0; i < count; i++) sum = fold(sum, end.take());
    return sum;
  },
};

const port: Channel<MessagePort> = {
  create() {
    const { port1, port2 } = new MessageChannel();
    return [port1, port2];
  },
  send(end, count) {
    for (let i = 0; i < count; i++) end.postMessage(messageAt(i));
  },
  receive(end, count) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      let received: { message: Uint8Array } | undefined;
      while ((received = receiveMessageOnPort(end)) === undefined);
      sum = fold(sum, received.message);
    }
    return sum;
  },
};

function ring(reusesArray: boolean): Channel<SharedArrayBuffer> {
  return {
    create() {
      const buffer = RingBuffer.getStorageForCapacity(CAPACITY_BYTES, Uint8Array);
      return [buffer, buffer];
    },
    // The capacity is a whole number of messages, so none is ever pushed or popped in part.
    send(buffer, count) {
      const end = new RingBuffer(buffer, Uint8Array);
      for (let i = 0; i < count; i++) while (end.push(messageAt(i)) === 0);
    },
    receive(buffer, count) {
      const end = new RingBuffer(buffer, Uint8Array);
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const received = reusesArray ? message : new Uint8Array(MESSAGE_BYTES);
        while (end.pop(received) === 0);
        sum = fold(sum, received);
      }
      return sum;
    },
  };
}

export const channels: Record<string, Channel> = {
  BlockingQueue: queue,
  postMessage: port,
  'ringbuf.js': ring(false),
  'ringbuf.js, one array': ring(true),
};
