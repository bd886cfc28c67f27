package io.stackyard.tables.columns;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the name of a file or a sheet says about its table. */
record TableNames(Schema schema, ReadOptions options) {
  /** The table whose name is the whole of this one. */
  Optional<TableSpec> named(String name) {
    // Windows hides endings, so people save stock.csv.csv.
    String folded = Spelling.fold(name.toLowerCase(Locale.ROOT).replace(".csv", ""));
    return Stream.concat(
            schema.tables().stream().filter(spec -> Spelling.fold(spec.name()).equals(folded)),
            schema.tables().stream()
                .filter(
                    spec ->
                        spec.aliases().stream()
                                .anyMatch(alias -> Spelling.fold(alias).equals(folded))
                            || Synonyms.ofTable(spec.name()).contains(folded)))
        .findFirst();
  }

  /** The table of a name such as {@code stock_2026-03-02} or {@code Stock (2)}. */
  Optional<TableSpec> numbered(String name) {
    return named(name.replaceAll("\\d", ""));
  }

  /** The tables whose name is the name without its digits, or one of its words. */
  List<TableSpec> mentioned(String name) {
    return numbered(name)
        .map(List::of)
        .orElseGet(
            () ->
                Stream.of(name.split("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                    .flatMap(word -> named(word).stream())
                    .distinct()
                    .toList());
  }

  /** What a person has said of this very file or sheet: a table's name, or empty to leave it. */
  Optional<String> told(String file, String sheet) {
    return Optional.ofNullable(options.files().get(ReadOptions.fileKey(file, sheet)));
  }

  /** What was said of files whose names differ from this one's only in their numbers. */
  List<String> toldOfOthers(String file, String sheet) {
    List<String> patterns =
        List.of(pattern(ReadOptions.fileKey(file, sheet)), pattern(ReadOptions.fileKey(file, "")));
    return options.files().entrySet().stream()
        .filter(told -> patterns.contains(pattern(told.getKey())))
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }

  TableSpec table(String name) {
    return schema
        .find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    TableFault.NO_SUCH_TABLE.message(
                        Names.quote(name), String.join(", ", schema.names()))));
  }

  private static String pattern(String name) {
    return Spelling.fold(name.replaceAll("\\d", ""));
  }
}
