package io.stackyard.cli;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Validates a data set without planning, and says how each file was read. */
final class CheckCommand implements Callable<Integer> {
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

  private CheckCommand() {}

  static CommandLine create() {
    CommandSpec spec = new CheckCommand().spec;
    ReadingFlags.addTo(spec);
    spec.addOption(
        OptionSpec.builder("--kind")
            .paramLabel("KIND")
            .type(String.class)
            .description("One of " + names(Catalog.kinds()) + ". Default: the one that fits.")
            .build());
    return new CommandLine(
        Main.described(spec, "Checks a data set, and says how it reads each file."));
  }

  @Override
  public Integer call() {
    ParseResult typed = spec.commandLine().getParseResult();
    PrintWriter out = spec.commandLine().getOut();
    Path source = ReadingFlags.source(typed);
    ReadOptions options =
        ReadingFlags.options(typed, Catalog.kinds().stream().map(SiteKind::schema).toList());
    String named = typed.matchedOptionValue("--kind", "");
    Map.Entry<SiteKind, Reading> read =
        named.isEmpty()
            ? DataSetReader.readFitting(
                source, Catalog.kinds(), SiteKind::schema, kinds -> only(kinds, source), options)
            : Map.entry(
                Catalog.kind(named),
                DataSetReader.read(source, Catalog.kind(named).schema(), options));
    SiteKind kind = read.getKey();
    Reading reading = read.getValue();
    reading.files().forEach(file -> describe(file, out));
    if (reading.dateOrder() != DateOrder.AUTO) {
      out.println("Date order: " + reading.dateOrder().name().toLowerCase(Locale.ROOT));
    }
    if (reading.decimalMark() != DecimalMark.AUTO) {
      out.println("Decimal mark: " + reading.decimalMark().name().toLowerCase(Locale.ROOT));
    }
    reading.messages().forEach(out::println);
    out.flush();
    kind.accept(reading.data());
    out.println("This is a valid data set of the kind " + kind.name() + ".");
    return 0;
  }

  private static SiteKind only(List<SiteKind> kinds, Path source) {
    if (kinds.size() == 1) {
      return kinds.get(0);
    }
    throw new BadInputException(
        kinds.isEmpty()
            ? Problem.plain(
                source.toString(),
                "it holds no table that is known.",
                "Name each file or sheet after its table, as in stacks.csv.")
            : Problem.plain(
                source.toString(),
                "it fits several kinds: " + names(kinds) + ".",
                "Choose one with --kind."));
  }

  private static void describe(Reading.TableFile file, PrintWriter out) {
    String rows = file.rows() + (file.rows() == 1 ? " row" : " rows");
    out.println(file.table() + ": " + rows + " from " + file.place());
    out.println(
        "  "
            + file.format()
            + (file.headerRow() == 0
                ? ", without a header"
                : ", header in row " + file.headerRow()));
    file.headers()
        .forEach(
            (column, header) -> {
              if (!column.equalsIgnoreCase(header)) {
                out.println("  " + Names.quote(header) + " is " + column);
              }
            });
  }

  private static String names(List<SiteKind> kinds) {
    return kinds.stream().map(SiteKind::name).collect(Collectors.joining(", "));
  }
}
