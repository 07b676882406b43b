/** A mistake that the user can mend. It is printed as one line, with no stack. */
export class UsageError extends Error {}
