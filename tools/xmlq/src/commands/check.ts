import { check } from '@x/xml-dom';
import type { CheckRequest, Handler } from './request.js';

export function checkHandler({ reading }: CheckRequest): Handler {
  return (input) => {
    check(input, reading);
    return true;
  };
}
