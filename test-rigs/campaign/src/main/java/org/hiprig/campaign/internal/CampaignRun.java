package org.hiprig.campaign.internal;

import java.util.List;
import org.hiprig.scenario.internal.Metrics;
import org.hiprig.vehicle.internal.report.Shortfall;

/**
 * How one run of a campaign came out.
 *
 * @param index from 0
 * @param error why it could not be flown; empty if it was
 * @param shortfalls what was asked for and did not happen
 */
public record CampaignRun(
        int index, boolean passed, String outputsSha256, Metrics metrics, String error, List<Shortfall> shortfalls)
        implements java.io.Serializable {
    /** The same run, failed by anything that did not happen. */
    CampaignRun strictly() {
        return new CampaignRun(index, passed && shortfalls.isEmpty(), outputsSha256, metrics, error, shortfalls);
    }

    public String status() {
        return passed ? "passed" : error.isEmpty() ? "failed" : "error";
    }
}
