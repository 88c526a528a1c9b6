/** What `action` throws, or `undefined` if it returns. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}
