package io.stackyard.message;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Values that the API spells as files do, and that a page shows by their labels. */
public enum Term {
  TABLE,
  COLUMN,
  OPTION,
  SETTING,
  /** Of a site. */
  KIND,
  /** Of a run. */
  STATE,
  /** Such as {@code product} in "There is no product". */
  NOUN,
  DATE;

  public Message of(Object name) {
    return new Message(word(), "{0}", List.of(Message.verbatim(name.toString())));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Term> in(Message message) {
    return Stream.of(values()).filter(term -> term.word().equals(message.code())).findFirst();
  }
}
