package io.stackyard.benchmark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Samples the processes that a measured one starts, since they are part of what it costs. */
final class Offspring {
  private static final long PERIOD_MILLIS = 500;

  private final Map<Long, Usage> seen = new ConcurrentHashMap<>();

  Offspring(Process parent) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    timer.scheduleWithFixedDelay(
        () -> parent.descendants().forEach(this::sample),
        PERIOD_MILLIS,
        PERIOD_MILLIS,
        TimeUnit.MILLISECONDS);
    parent.onExit().thenRun(timer::shutdown);
  }

  private void sample(ProcessHandle process) {
    Usage usage = Usage.of(process);
    if (usage.cpuSeconds() >= 0 && usage.peakMegabytes() >= 0) {
      seen.put(process.pid(), usage);
    }
  }

  /** They run one after another, so only the largest peak counts. */
  Usage addedTo(Usage own) {
    return new Usage(
        own.cpuSeconds() + seen.values().stream().mapToDouble(Usage::cpuSeconds).sum(),
        own.peakMegabytes()
            + seen.values().stream().mapToDouble(Usage::peakMegabytes).max().orElse(0));
  }
}
