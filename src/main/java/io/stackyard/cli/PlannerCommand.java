package io.stackyard.cli;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.NoPlan;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Reading;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs one planner on files. Its options and help come from the catalog. */
final class PlannerCommand<R> implements Callable<Integer> {
  private final SiteKind kind;
  private final Planner<R> planner;
  private final CommandSpec spec;

  private PlannerCommand(SiteKind kind, Planner<R> planner) {
    this.kind = kind;
    this.planner = planner;
    this.spec = CommandSpec.wrapWithoutInspection(this);
  }

  static CommandLine of(SiteKind kind, Planner<?> planner) {
    CommandSpec spec = new PlannerCommand<>(kind, planner).spec;
    Options.offeredBy(planner).forEach(option -> spec.addOption(flag(option)));
    spec.addOption(
        OptionSpec.builder("--json").description("Print only the result, as JSON.").build());
    spec.addOption(
        OptionSpec.builder("--out")
            .paramLabel("FILE")
            .type(Path.class)
            .description("Also write the result to a .csv or .xlsx file.")
            .build());
    ReadingFlags.addTo(spec);
    return new CommandLine(Main.described(spec, planner.description()));
  }

  private static OptionSpec flag(Option option) {
    List<String> choices = option.value().choices();
    String help =
        option.help()
            + (choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + ".")
            + (option.fallback() == null ? "" : " Default: " + option.fallback() + ".");
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + option.name())
            .type(String.class)
            .required(option.required())
            .description(help.replace("%", "%%"));
    return switch (option.value().type()) {
      case TEXT -> flag.paramLabel(option.name().toUpperCase(Locale.ROOT)).build();
      case WHOLE, DECIMAL -> flag.paramLabel("N").build();
      case DATE, DATE_TIME -> flag.paramLabel("DATE").build();
      case YES_NO -> flag.paramLabel("on|off").arity("0..1").fallbackValue("on").build();
    };
  }

  @Override
  public Integer call() throws IOException {
    ParseResult typed = spec.commandLine().getParseResult();
    PrintWriter out = spec.commandLine().getOut();
    boolean json = typed.hasMatchedOption("--json");
    Options options = options(typed);
    Path source = ReadingFlags.source(typed);
    Reading reading =
        DataSetReader.read(
            source, kind.schema(), ReadingFlags.options(typed, List.of(kind.schema())));
    reading.messages().forEach(spec.commandLine().getErr()::println);
    OutFile file =
        typed.hasMatchedOption("--out")
            ? OutFile.checked(typed.matchedOption("--out").getValue(), source, reading)
            : null;
    DataSet data = kind.accept(reading.data());
    R result;
    try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr())) {
      result = planner.plan(data, options, progress);
    } catch (NoPlanException none) {
      out.println(json ? Json.write(NoPlan.of(none)) : explain(none));
      return Main.NO_PLAN;
    }
    out.println(json ? Json.write(result) : planner.summary(data, result).stripTrailing());
    if (file != null) {
      file.write(planner.sheets(data, result));
    }
    return 0;
  }

  private Options options(ParseResult typed) {
    Map<String, String> values = new HashMap<>();
    for (Option option : Options.offeredBy(planner)) {
      values.put(option.name(), typed.matchedOptionValue("--" + option.name(), ""));
    }
    return Options.parse(planner, values);
  }

  private static String explain(NoPlanException none) {
    return (none.status() == Status.INFEASIBLE ? "No plan exists. " : "No plan was found. ")
        + none.reason();
  }
}
