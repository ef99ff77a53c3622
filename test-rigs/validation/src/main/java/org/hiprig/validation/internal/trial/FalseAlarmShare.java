package org.hiprig.validation.internal.trial;

/** Each stage's share of the harmless changes that validation may refuse, which is one in twenty. The other stages do not depend on luck. */
public enum FalseAlarmShare {
    SHADOW(0.005),
    CLOSED_LOOP(0.025),
    LONG_FLIGHT(0.01),
    SEARCH(0.01);

    private final double chance;

    FalseAlarmShare(double chance) {
        this.chance = chance;
    }

    public double chance() {
        return chance;
    }

    /** The chance of a false alarm that each of so many tests may have, by Bonferroni's rule. */
    public double forEachOf(long tests) {
        return chance / (double) Math.max(1, tests);
    }
}
