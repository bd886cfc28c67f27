package io.stackyard.stacks.model.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * The rule for the value of one of GS1's application identifiers.
 *
 * @param predefined whether its length ends it, so that no separator need follow
 * @param check {@code csum}, {@code date} or empty
 */
record Identifier(
    String code, boolean predefined, boolean digits, int least, int most, String check) {
  private static final Pattern RULE = Pattern.compile("(\\*?)([NX])(\\d+)-?(\\d*),?(\\w*)");
  private static final Pattern ALLOWED = Pattern.compile("[!\"%-?A-Z_a-z#]*");
  private static final Map<String, Identifier> ALL = read();

  private static Map<String, Identifier> read() {
    Map<String, Identifier> all = new HashMap<>();
    for (String line : lines()) {
      List<String> words = List.of(line.split(" +", -1));
      Matcher rule = RULE.matcher(words.get(0));
      for (String range : rule.matches() ? words.subList(1, words.size()) : List.<String>of()) {
        String first = range.split("-", -1)[0];
        int last = Integer.parseInt(range.substring(range.length() - first.length()));
        for (int number = Integer.parseInt(first); number <= last; number++) {
          String code = StringUtils.leftPad(Integer.toString(number), first.length(), '0');
          all.put(
              code,
              new Identifier(
                  code,
                  !rule.group(1).isEmpty(),
                  rule.group(2).equals("N"),
                  Integer.parseInt(rule.group(3)),
                  Integer.parseInt(rule.group(rule.group(4).isEmpty() ? 3 : 4)),
                  rule.group(5)));
        }
      }
    }
    return all;
  }

  private static List<String> lines() {
    try (InputStream table = Identifier.class.getResourceAsStream("identifiers.txt")) {
      return IOUtils.readLines(table, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Optional<Identifier> of(String code) {
    return Optional.ofNullable(ALL.get(code));
  }

  /** No identifier is the beginning of another. */
  static Optional<Identifier> atStartOf(String text) {
    return IntStream.rangeClosed(2, Math.min(4, text.length()))
        .mapToObj(length -> of(text.substring(0, length)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  static DamagedLabelException unknown(String text) {
    return new DamagedLabelException(LabelFault.LABEL_NO_IDENTIFIER.message(text));
  }

  void require(String value, LocalDate today) {
    if (value.length() < least || value.length() > most) {
      throw new DamagedLabelException(
          LabelFault.LABEL_LENGTH.message(
              code, least == most ? most : least + "–" + most, value, value.length()));
    } else if (digits ? !value.matches("\\d*") : !ALLOWED.matcher(value).matches()) {
      throw new DamagedLabelException(LabelFault.LABEL_CHARACTERS.message(code, value));
    } else if (check.equals("csum")) {
      CheckDigits.require(value);
    } else if (check.equals("date")) {
      date(value, today);
    }
  }

  /** The day 00 is the last of its month. The year lies up to 49 years back, or 50 ahead. */
  LocalDate date(String value, LocalDate today) {
    try {
      YearMonth month =
          YearMonth.parse(
              value.substring(0, 4),
              new DateTimeFormatterBuilder()
                  .appendValueReduced(ChronoField.YEAR, 2, 2, today.getYear() - 49)
                  .appendPattern("MM")
                  .toFormatter(Locale.ROOT));
      int day = Integer.parseInt(value, 4, 6, 10);
      return day == 0 ? month.atEndOfMonth() : month.atDay(day);
    } catch (DateTimeException noSuchDay) {
      throw new DamagedLabelException(LabelFault.LABEL_NO_SUCH_DAY.message(code, value));
    }
  }
}
