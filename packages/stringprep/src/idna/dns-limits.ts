/** The lengths that DNS allows, in ASCII characters and without a final dot: RFC 1034, section 3.1. */

export const MAX_LABEL_LENGTH = 63;
export const MAX_NAME_LENGTH = 253;
