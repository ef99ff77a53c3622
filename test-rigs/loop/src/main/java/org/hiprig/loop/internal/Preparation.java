package org.hiprig.loop.internal;

import java.util.List;
import java.util.Map;
import org.hiprig.ground.internal.attitude.Calibration;
import org.hiprig.obsw.internal.packets.CommandRequest;

/**
 * What the ground has worked out before a run.
 *
 * @param atCheckpoints by cycle, the commands that put the onboard keys changed at a checkpoint in force
 */
public record Preparation(Calibration calibration, Map<Long, List<CommandRequest>> atCheckpoints) {}
