export const OURS = '@x/stringprep';
export const PEER = '@mongodb-js/saslprep';
