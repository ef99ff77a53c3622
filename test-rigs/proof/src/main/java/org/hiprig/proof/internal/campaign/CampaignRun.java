package org.hiprig.proof.internal.campaign;

import org.hiprig.scenario.internal.Metrics;

/**
 * How one run of a campaign came out.
 *
 * @param index from 0
 * @param error why it could not be flown; empty if it was
 */
public record CampaignRun(int index, boolean passed, String outputsSha256, Metrics metrics, String error)
        implements java.io.Serializable {
    public String status() {
        return passed ? "passed" : error.isEmpty() ? "failed" : "error";
    }
}
