package io.stackyard.message;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be said. Each area lists its codes in an enum, with the English of the API and
 * the command line. The pages' texts are the keys {@code refusal.CODE} of the message bundles.
 */
public interface Code {
  String name();

  /** With {@code {0}}, {@code {1}} and so on for the values. */
  String english();

  /** Stands once in the whole product. Stored causes and the API hold it. */
  default String code() {
    return name();
  }

  /** A value may be a message itself, such as a {@link Term}. */
  default Message message(@Nullable Object... values) {
    return new Message(code(), english(), Stream.of(values).map(Message::of).toList());
  }
}
