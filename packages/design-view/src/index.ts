// A shared part has no public names. Mortise's packages use its `/internal` entry.
export {}
