package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.CellFault;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One thing wrong with the input. Parts that do not apply are empty, and the row is then 0.
 *
 * @param cause a sentence that starts in lower case and names the value
 * @param fix a sentence with the likely remedy
 */
public record Problem(
    String file, String sheet, int row, String column, String value, Message cause, Message fix)
    implements Serializable {
  private static final String CODE = "problem";

  public static Problem inFile(String file, Message cause, Message fix) {
    return new Problem(file, "", 0, "", "", cause, fix);
  }

  /** In English alone, for what only a command or a call of the API can get wrong. */
  public static Problem plain(String file, String cause, String fix) {
    return inFile(file, Message.verbatim(cause), Message.verbatim(fix));
  }

  /** The problem of a cell that cannot be read. */
  public static Problem of(BadCell bad, Origin origin, int row, String column) {
    Message cause =
        bad.fault()
            .about(bad.value().isEmpty() ? CellFault.THE_CELL.message() : Names.quote(bad.value()));
    return new Problem(origin.file(), origin.sheet(), row, column, bad.value(), cause, bad.fix());
  }

  /** The problem of a value that was typed or sent, which no file stands behind. */
  static Problem of(BadCell bad, String field) {
    return of(bad, new Origin(TableSpec.optional(""), "", ""), 0, field);
  }

  public static Message place(String file, String sheet) {
    return sheet.isEmpty() ? Message.verbatim(file) : TableFault.SHEET.message(file, sheet);
  }

  /** As in {@code stock.csv row 14, column stack}. */
  public Message place() {
    Message line = row == 0 ? place(file, sheet) : TableFault.ROW.message(place(file, sheet), row);
    return Message.join(
        ", ", List.of(line, column.isEmpty() ? Message.NONE : TableFault.COLUMN.message(column)));
  }

  /** As in {@code stock.csv row 14, column stack: "B7-03" is not in stacks. Did you mean …}. */
  public String message() {
    return whole().text();
  }

  /** As one message, which keeps the parts for a page that names the place in its own way. */
  public Message whole() {
    Message said = Message.join(": ", List.of(place(), cause.then(fix)));
    Stream<Message> where =
        Stream.of(file, sheet, Integer.toString(row), column, value).map(Message::verbatim);
    return new Message(CODE, "{0}", Stream.concat(Stream.of(said, cause, fix), where).toList());
  }

  /** The problem that this message is the {@link #whole} of. */
  public static Optional<Problem> in(Message message) {
    if (!message.code().equals(CODE)) {
      return Optional.empty();
    }
    List<Message> parts = message.values();
    return Optional.of(
        new Problem(
            parts.get(3).text(),
            parts.get(4).text(),
            Integer.parseInt(parts.get(5).text()),
            parts.get(6).text(),
            parts.get(7).text(),
            parts.get(1),
            parts.get(2)));
  }
}
