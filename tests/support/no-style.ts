// Stands in for a package's `/style`, which only a build writes.
export {}
