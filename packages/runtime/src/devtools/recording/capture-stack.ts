/** A deep stack trace of the code as it runs, without the source maps that a tool may apply. */
export function captureStack(): string {
  const errorClass = Error as { stackTraceLimit?: number; prepareStackTrace?: unknown };
  const { stackTraceLimit, prepareStackTrace } = errorClass;
  Object.assign(errorClass, { stackTraceLimit: 100, prepareStackTrace: undefined });
  const { stack = '' } = new Error();
  Object.assign(errorClass, { stackTraceLimit, prepareStackTrace });
  return stack;
}
