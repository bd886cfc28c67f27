package io.stackyard.cli;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Schema;
import io.stackyard.tables.reader.ColumnMapping;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The case, and the options that say how to read it. */
final class ReadingFlags {
  private ReadingFlags() {}

  static void addTo(CommandSpec command) {
    command.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("CASE")
            .type(Path.class)
            .required(true)
            .description("A folder or zip of CSV files, or a workbook.")
            .build());
    add(command, "--date-order", "ORDER", "dmy, mdy or ymd, where the dates do not show it.");
    add(command, "--decimal-mark", "MARK", "point or comma, where the numbers do not show it.");
    add(command, "--encoding", "NAME", "Of text that is not Unicode. Default: windows-1252.");
    add(
        command,
        "--columns",
        "FILE",
        "Matches unknown headers: a CSV file of table, header, column.");
    add(
        command,
        "--side",
        "NAMES",
        "Docks and staging places that count as the side area, with commas between them. * stands for any text.");
    command.addOption(
        OptionSpec.builder("--table")
            .paramLabel("FILE=TABLE")
            .type(Map.class)
            .auxiliaryTypes(String.class, String.class)
            .description(
                "Says which table a file, or a FILE/SHEET, holds. Without a table, it is left unread.")
            .build());
  }

  private static void add(CommandSpec command, String name, String label, String help) {
    command.addOption(
        OptionSpec.builder(name).paramLabel(label).type(String.class).description(help).build());
  }

  static Path source(ParseResult typed) {
    return typed.matchedPositional(0).getValue();
  }

  static ReadOptions options(ParseResult typed, List<Schema> schemas) {
    ReadOptions options =
        ReadOptions.DEFAULT
            .withDateOrder(choice(typed, "--date-order", DateOrder.values()))
            .withDecimalMark(choice(typed, "--decimal-mark", DecimalMark.values()))
            .withEncoding(typed.matchedOptionValue("--encoding", ""))
            .withSide(List.of(typed.matchedOptionValue("--side", "").split(",")));
    for (Map.Entry<String, String> told :
        typed.matchedOptionValue("--table", Map.<String, String>of()).entrySet()) {
      options = options.withFile(told.getKey(), told.getValue());
    }
    String mapping = typed.matchedOptionValue("--columns", "");
    return mapping.isEmpty() ? options : ColumnMapping.read(Path.of(mapping), schemas, options);
  }

  private static <E extends Enum<E>> E choice(ParseResult typed, String flag, E[] values) {
    String word = typed.matchedOptionValue(flag, "auto");
    for (E value : values) {
      if (value.name().equalsIgnoreCase(word)) {
        return value;
      }
    }
    String known =
        Stream.of(values)
            .map(Enum::name)
            .collect(Collectors.joining(", "))
            .toLowerCase(Locale.ROOT);
    throw BadInputException.plain(
        "The option " + flag + " must be one of " + known + ", not " + Names.quote(word) + ".");
  }
}
