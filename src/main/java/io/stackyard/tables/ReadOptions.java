package io.stackyard.tables;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Spelling;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/**
 * What settles a file that can be read in two ways.
 *
 * @param encoding the character set of text files that are not Unicode, or empty
 * @param columns for each table, the column that a header stands for. An empty column ignores it.
 * @param files the table that a file holds, or a sheet written {@code file/sheet}. An empty table
 *     leaves it unread.
 * @param side the docks and staging places that count as the side area. A star stands for any text.
 */
public record ReadOptions(
    DateOrder dateOrder,
    DecimalMark decimalMark,
    String encoding,
    Map<String, Map<String, String>> columns,
    Map<String, String> files,
    List<String> side) {
  /** The reserved name of the side area, in the tables that have one. */
  public static final String SIDE = "side";

  public static final ReadOptions DEFAULT =
      new ReadOptions(DateOrder.AUTO, DecimalMark.AUTO, "", Map.of(), Map.of(), List.of());

  /** Stored JSON may lack any field. */
  public ReadOptions {
    dateOrder = requireNonNullElse(dateOrder, DateOrder.AUTO);
    decimalMark = requireNonNullElse(decimalMark, DecimalMark.AUTO);
    encoding = requireNonNullElse(encoding, "").strip();
    columns = requireNonNullElse(columns, Map.of());
    files = requireNonNullElse(files, Map.of());
    side = requireNonNullElse(side, List.of());
  }

  public ReadOptions withDateOrder(DateOrder order) {
    return new ReadOptions(order, decimalMark, encoding, columns, files, side);
  }

  public ReadOptions withDecimalMark(DecimalMark mark) {
    return new ReadOptions(dateOrder, mark, encoding, columns, files, side);
  }

  /** Refuses a name that is no character set. */
  public ReadOptions withEncoding(String name) {
    if (!name.isBlank()) {
      charset(name.strip());
    }
    return new ReadOptions(dateOrder, decimalMark, name, columns, files, side);
  }

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(FileFault.NO_SUCH_ENCODING.message(Names.quote(name)));
    }
  }

  /** Adds one match, in place of any earlier one for that header. */
  public ReadOptions withColumn(String table, String header, String column) {
    Map<String, String> headers = new TreeMap<>(columns.getOrDefault(table, Map.of()));
    headers.keySet().removeIf(other -> Spelling.fold(other).equals(Spelling.fold(header)));
    headers.put(header, column);
    Map<String, Map<String, String>> all = new TreeMap<>(columns);
    all.put(table, Collections.unmodifiableMap(headers));
    return new ReadOptions(
        dateOrder, decimalMark, encoding, Collections.unmodifiableMap(all), files, side);
  }

  /** How {@link #files} names a file or one of its sheets. Its folder does not count. */
  public static String fileKey(String file, String sheet) {
    return file.replaceFirst("(?s).*[/\\\\]", "") + (sheet.isEmpty() ? "" : "/" + sheet);
  }

  public ReadOptions withFile(String file, String table) {
    Map<String, String> all = new TreeMap<>(files);
    all.put(file, table);
    return new ReadOptions(
        dateOrder, decimalMark, encoding, columns, Collections.unmodifiableMap(all), side);
  }

  /** Adds names to the side area. */
  public ReadOptions withSide(Collection<String> names) {
    Set<String> all = new TreeSet<>(side);
    names.forEach(name -> all.add(RowParser.text(SIDE, name)));
    all.remove("");
    return new ReadOptions(dateOrder, decimalMark, encoding, columns, files, List.copyOf(all));
  }

  public boolean isSide(String name) {
    return side.stream()
        .anyMatch(marked -> FilenameUtils.wildcardMatch(name, marked, IOCase.INSENSITIVE));
  }
}
