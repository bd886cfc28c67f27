package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The tables that a source held, and how they were read.
 *
 * @param dateOrder {@code AUTO} unless it was set, or the files agree on it
 * @param decimalMark likewise
 */
public record Reading(
    DataSet data,
    List<TableFile> files,
    List<Ignored> ignored,
    List<Note> notes,
    DateOrder dateOrder,
    DecimalMark decimalMark) {

  /**
   * How one table, or one sheet of it, was read.
   *
   * @param format such as {@code UTF-8, separated by semicolons}
   * @param headers the header that stood for each column
   * @param absentColumns the optional columns that it lacks
   */
  public record TableFile(
      String table,
      String file,
      String sheet,
      String format,
      int headerRow,
      int rows,
      Map<String, String> headers,
      List<String> ignoredHeaders,
      List<String> absentColumns) {
    public String place() {
      return Problem.place(file, sheet).text();
    }
  }

  /** A file or sheet that may hold a table, but was not read. */
  public record Ignored(String file, String sheet, Message reason) {
    public Message message() {
      return TableFault.NOT_READ.message(Problem.place(file, sheet), reason);
    }
  }

  /** What was accepted or left out, though it may not be what was meant. */
  public List<Message> warnings() {
    return Stream.concat(
            ignored.stream().map(Ignored::message),
            notes.stream().filter(Note::isWarning).map(Note::message))
        .toList();
  }

  /** What was skipped, converted and ignored as a matter of course. */
  public List<Message> remarks() {
    return notes.stream().filter(note -> !note.isWarning()).map(Note::message).toList();
  }

  /** The warnings, and then the remarks. */
  public List<Message> said() {
    return Stream.concat(warnings().stream(), remarks().stream()).toList();
  }

  /** As {@link #said}, in English. */
  public List<String> messages() {
    return said().stream().map(Message::text).toList();
  }
}
