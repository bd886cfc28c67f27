package io.stackyard.catalog;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An option of a planner: {@code --phase-one} on the command line, and {@code phase-one} or {@code
 * phaseOne} in the API.
 *
 * @param value its name, type and range. Unless it is optional or has a fallback, it must be given.
 */
public record Option(Column value, @Nullable String fallback, String help) {
  /** One of a few words, of which the first is the default. */
  public static Option choice(OptionName name, String help, String... words) {
    return new Option(Column.text(name).oneOf(words), words[0], help);
  }

  public String name() {
    return value.name();
  }

  public boolean required() {
    return fallback == null && value.presence() == Column.Presence.FILLED;
  }

  /** The canonical spelling of what was typed. Options are spelt alike in every locale. */
  String parse(String typed) {
    String text = typed.strip();
    try {
      return switch (value.type()) {
        case TEXT -> value.choices().isEmpty() ? text : chosen(text, value.choices());
        case YES_NO -> yesOrNo(text);
        case WHOLE -> Long.toString(inRange(text).longValueExact());
        case DECIMAL -> Double.toString(inRange(text).doubleValue());
        case DATE -> LocalDate.parse(text).toString();
        case DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(LocalDateTime.parse(text));
      };
    } catch (NumberFormatException | ArithmeticException e) {
      Message kind =
          value.type() == CellType.WHOLE
              ? OptionFault.A_WHOLE_NUMBER.message()
              : OptionFault.A_NUMBER.message();
      throw refused(
          text, OptionFault.IN_RANGE.message(kind, plain(value.least()), plain(value.most())));
    } catch (DateTimeParseException e) {
      throw refused(
          text,
          value.type() == CellType.DATE
              ? OptionFault.A_DATE.message()
              : OptionFault.A_TIME.message());
    }
  }

  private String chosen(String text, List<String> choices) {
    return choices.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> refused(text, OptionFault.ONE_OF.message(String.join(", ", choices))));
  }

  private String yesOrNo(String text) {
    String word = chosen(text, List.of("yes", "no", "true", "false", "on", "off"));
    return Set.of("yes", "true", "on").contains(word) ? "yes" : "no";
  }

  private BigDecimal inRange(String text) {
    BigDecimal number = new BigDecimal(text);
    if (number.doubleValue() < value.least() || number.doubleValue() > value.most()) {
      throw new ArithmeticException("out of range");
    }
    return number;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private BadInputException refused(String text, Message expected) {
    return new BadInputException(
        OptionFault.WRONG_OPTION.message(Term.OPTION.of(name()), expected, text));
  }
}
