package io.stackyard.tables;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Spelling;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What settles a file that can be read in two ways.
 *
 * @param encoding the character set of text files that are not Unicode, or empty
 * @param columns for each table, the column that a header stands for. An empty column ignores it.
 */
public record ReadOptions(
    DateOrder dateOrder,
    DecimalMark decimalMark,
    String encoding,
    Map<String, Map<String, String>> columns) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(DateOrder.AUTO, DecimalMark.AUTO, "", Map.of());

  /** Stored JSON may lack any field. */
  public ReadOptions {
    dateOrder = requireNonNullElse(dateOrder, DateOrder.AUTO);
    decimalMark = requireNonNullElse(decimalMark, DecimalMark.AUTO);
    encoding = requireNonNullElse(encoding, "").strip();
    columns = requireNonNullElse(columns, Map.of());
  }

  public ReadOptions withDateOrder(DateOrder order) {
    return new ReadOptions(order, decimalMark, encoding, columns);
  }

  public ReadOptions withDecimalMark(DecimalMark mark) {
    return new ReadOptions(dateOrder, mark, encoding, columns);
  }

  /** Refuses a name that is no character set. */
  public ReadOptions withEncoding(String name) {
    if (!name.isBlank()) {
      charset(name.strip());
    }
    return new ReadOptions(dateOrder, decimalMark, name, columns);
  }

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Names.quote(name)
              + " is no encoding. Use a name such as windows-1250, cp850 or MacRoman.");
    }
  }

  /** Adds one match, in place of any earlier one for that header. */
  public ReadOptions withColumn(String table, String header, String column) {
    Map<String, String> headers = new TreeMap<>(columns.getOrDefault(table, Map.of()));
    headers.keySet().removeIf(other -> Spelling.fold(other).equals(Spelling.fold(header)));
    headers.put(header, column);
    Map<String, Map<String, String>> all = new TreeMap<>(columns);
    all.put(table, Collections.unmodifiableMap(headers));
    return new ReadOptions(dateOrder, decimalMark, encoding, Collections.unmodifiableMap(all));
  }
}
