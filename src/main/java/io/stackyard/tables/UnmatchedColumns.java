package io.stackyard.tables;

import java.io.Serializable;
import java.util.List;

/**
 * What a person needs in order to match a table's columns, for {@link ReadOptions#withColumn}.
 *
 * @param columns the columns for which no header, or more than one, was found
 * @param headers the headers that were not taken for any column
 * @param doubts what must be said to be a column or none, before anything is imported
 */
public record UnmatchedColumns(
    String table,
    String file,
    String sheet,
    List<String> columns,
    List<String> headers,
    List<Doubt> doubts)
    implements Serializable {
  public UnmatchedColumns(
      String table, String file, String sheet, List<String> columns, List<String> headers) {
    this(table, file, sheet, columns, headers, List.of());
  }

  /**
   * An unread header that may stand for a column, or a word under a header that may set a flag.
   *
   * @param word empty if the whole header is in doubt
   */
  public record Doubt(String header, String word, String column) implements Serializable {
    /** The name under which the answer is kept among the matches of headers. */
    public String key() {
      return word.isEmpty() ? header : header + "=" + word;
    }
  }
}
