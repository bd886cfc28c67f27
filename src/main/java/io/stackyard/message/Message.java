package io.stackyard.message;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Code} with its values. It carries its English along, so that a stored one can be read by
 * a release that has dropped the code.
 *
 * @param code empty for text that is the same in every language
 * @param english with a placeholder for each value, or the text itself if there are none
 */
public record Message(String code, String english, List<Message> values) implements Serializable {
  public static final Message NONE = verbatim("");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");

  /** Text that no page translates: a name, a number, or what is already in the user's language. */
  public static Message verbatim(String text) {
    return new Message("", text, List.of());
  }

  static Message of(@Nullable Object value) {
    if (value instanceof Message message) {
      return message;
    }
    return value instanceof LocalDate date
        ? Term.DATE.of(date.toString())
        : verbatim(String.valueOf(value));
  }

  /** The parts that are not empty, with punctuation between them. */
  public static Message join(String separator, Collection<?> parts) {
    List<Message> said = parts.stream().map(Message::of).filter(part -> !part.isEmpty()).toList();
    if (said.size() == 1) {
      return said.get(0);
    }
    String pattern =
        IntStream.range(0, said.size())
            .mapToObj(place -> "{" + place + "}")
            .collect(Collectors.joining(separator));
    return new Message("", pattern, said);
  }

  /** This sentence, and then the next. */
  public Message then(Message next) {
    return join(" ", List.of(this, next));
  }

  /**
   * With the subject as the value {@code {0}}, for a helper that knows what its faults are about.
   */
  public Message about(Object subject) {
    List<Message> all = new ArrayList<>(values);
    all.add(0, of(subject));
    return new Message(code, english, List.copyOf(all));
  }

  public boolean is(Code other) {
    return code.equals(other.code());
  }

  private boolean isEmpty() {
    return english.isEmpty();
  }

  /** This message and all that it holds. */
  public Stream<Message> parts() {
    return Stream.concat(Stream.of(this), values.stream().flatMap(Message::parts));
  }

  /** As the API and the command line say it. */
  public String text() {
    return fill(english, place -> values.get(place).text());
  }

  /**
   * The pattern with each placeholder replaced, once, so that braces in a value stay as they are.
   */
  public String fill(String pattern, IntFunction<String> value) {
    return values.isEmpty()
        ? pattern
        : PLACEHOLDER
            .matcher(pattern)
            .replaceAll(
                found -> Matcher.quoteReplacement(value.apply(Integer.parseInt(found.group(1)))));
  }

  @Override
  public String toString() {
    return text();
  }
}
