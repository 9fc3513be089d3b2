/** An error whose message tells the user what to do. It is printed without a stack trace. */
export class Failure extends Error {}
