/** A start tag's attributes, in order. A reader fills the same lists again for the next tag. */
export class AttributeList {
  count = 0;
  readonly names: string[] = [];
  /** `undefined` for an attribute that xml2js enters as `''` without looking at its namespace. */
  readonly values: (string | undefined)[] = [];
}

/** What a reader tells of the root element. Both readers make the same calls for the same text. */
export interface Listener {
  /** @throws Fault before it has changed anything */
  open(name: string, attributes: AttributeList): void;
  /** Returns whether the root has ended. */
  close(): boolean;
  text(text: string): void;
  cdata(text: string): void;
  /** A comment or an instruction, which parts the text before it from the text after. */
  interrupt(): void;
}

/** Passes on all calls but the first few, which another reader has made already. */
export function skipping(callCount: number, listener: Listener): Listener {
  let left = callCount;
  const isNew = (): boolean => left-- <= 0;
  return {
    open(name, attributes) {
      if (isNew()) listener.open(name, attributes);
    },
    close: () => isNew() && listener.close(),
    text(text) {
      if (isNew()) listener.text(text);
    },
    cdata(text) {
      if (isNew()) listener.cdata(text);
    },
    interrupt() {
      if (isNew()) listener.interrupt();
    },
  };
}
