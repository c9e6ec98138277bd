// A guidance law in a few lines: fly the profile, faster or slower by the share of the time to go that is in error.
export default {
  spread: () => ({
    demand({ stages, dtgNm, errorS, requiredS }) {
      const stage = stages.findLast(({ startDtgNm }) => startDtgNm >= dtgNm) ?? stages[0];
      const speed = stage.speed * (1 + errorS / Math.max(60, requiredS));
      return { mode: stage.mode, speed, rateKtPerS: stage.rateKtPerS, reachedDtgNm: stage.reachedDtgNm };
    },
  }),
};
