package org.hiprig.results.internal.report;

import org.hiprig.results.internal.score.RunResult;

/** A run's result, with what its plots need. */
public record FlownRun(RunResult result, RunHistory history) {}
