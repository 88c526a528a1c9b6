/** For a `validator` to throw. It reaches the callback like any other error. */
export class ValidationError extends Error {
  constructor(message: string) {
    super();
    // Assigned, so that it is enumerable and `JSON.stringify` shows it.
    this.message = message;
  }
}
