/** A fault in what was given. Its message is one line for a person. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status = 400,
  ) {
    super(message)
  }
}

export function refuse(message: string, status?: number): never {
  throw new Refusal(message, status)
}
