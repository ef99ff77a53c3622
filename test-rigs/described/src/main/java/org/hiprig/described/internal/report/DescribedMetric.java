package org.hiprig.described.internal.report;

import org.hiprig.obsw.internal.contract.Field;
import org.hiprig.scenario.internal.Metric;

/** The metrics of a described spacecraft. */
public enum DescribedMetric implements Metric {
    POINTING_P95_DEG(
            "the 95th percentile of the pointing error while a target is in force; the absolute performance error"),
    POINTING_MAX_DEG("the largest pointing error while a target is in force"),
    POINTING_TRACKED_P95_DEG("the 95th percentile of the pointing error while a star tracker is valid too"),
    KNOWLEDGE_P95_DEG(
            "the 95th percentile of the knowledge error while the software has an estimate; the absolute knowledge error"),
    STABILITY_P95_DEG(
            "the 95th percentile of how far the pointing error is from its mean over each 10 s; the relative performance error"),
    DETUMBLE_S("the time until the rate has first stayed under 0.5 deg/s for a minute, with that minute"),
    RATE_FINAL_DEG_S("the size of the body rate in the last cycle"),
    WHEEL_MOMENTUM_MAX_PERCENT("the largest share of its greatest momentum that any wheel held"),
    WHEEL_TORQUE_MAX_PERCENT("the largest share of its greatest torque that any wheel was asked for"),
    PROPELLANT_KG("the propellant that the thrusters used");

    private final String meaning;

    DescribedMetric(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String key() {
        return Field.label(this).replace('-', '_');
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
