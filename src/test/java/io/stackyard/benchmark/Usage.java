package io.stackyard.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * What a process has consumed.
 *
 * @param peakMegabytes resident, so native solvers count. NaN on a system without {@code /proc}.
 */
public record Usage(double cpuSeconds, double peakMegabytes) {
  static final Usage UNKNOWN = new Usage(Double.NaN, Double.NaN);

  public static Usage of(ProcessHandle process) {
    double cpu =
        process.info().totalCpuDuration().map(time -> time.toMillis() / 1e3).orElse(Double.NaN);
    try (Stream<String> status = Files.lines(Path.of("/proc", "" + process.pid(), "status"))) {
      return new Usage(
          cpu,
          status
              .filter(line -> line.startsWith("VmHWM:"))
              .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
              .findFirst()
              .orElse(Double.NaN));
    } catch (IOException | UncheckedIOException noProcFolder) {
      return new Usage(cpu, Double.NaN);
    }
  }
}
