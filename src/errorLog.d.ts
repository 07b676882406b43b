/** The errors that one call returned, by their place in its result. */
interface LoggedCall {
  functionName: string;
  errors: { row: number; column: number; message: string }[];
}

/**
 * Our error messages by the address of the calling cell. Excel sometimes drops a message, so the functions
 * keep them here for the task pane, which shares their runtime.
 */
// eslint-disable-next-line no-var -- only var declares a property of globalThis
declare var beltwrightErrors: Map<string, LoggedCall[]> | undefined;
