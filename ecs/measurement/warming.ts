/** Seconds of a run whose heart rate is left out, as Liu et al. (2020) did, since a pulse takes that long to rise. */
export const WARMING_SECONDS = 30;
