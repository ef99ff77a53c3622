package org.hiprig.bench.internal.report;

import org.hiprig.bench.internal.run.RunResult;

/** A run's result, with what its plots need. */
public record FlownRun(RunResult result, RunHistory history) {}
