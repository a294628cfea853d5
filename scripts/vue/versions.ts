/** The Vue versions that the tests run on. */
export const VUE = {
  lowest: '3.5.2',
  current: '3.5.47',
  next: '3.6.0-rc.9',
}

/** A range admits a prerelease only if it names one of the same version. */
export const PEER_RANGE = `^${VUE.lowest} || ^${VUE.next}`
