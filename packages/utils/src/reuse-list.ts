/** The previous list if it holds the same items, so that a computed value tells of no change. */
export const reuseList = <T>(previous: T[] | undefined, next: T[]): T[] =>
  previous?.length === next.length && previous.every((each, at) => each === next[at])
    ? previous
    : next
