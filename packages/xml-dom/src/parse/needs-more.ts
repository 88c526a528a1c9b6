/** Thrown when a token runs into the end of an incomplete tape. The token is scanned again with more bytes. */
export const NEEDS_MORE: Error = /* @__PURE__ */ new Error('the token continues in the next chunk');
