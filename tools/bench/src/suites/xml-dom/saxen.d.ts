/** The part of saxen that is used. It has no types of its own. */
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag' | 'cdata', listener: (text: string) => void): this;
    on(event: 'text', listener: (text: string, decodeEntities: (text: string) => string) => void): this;
    parse(xml: string): void;
  }
}
