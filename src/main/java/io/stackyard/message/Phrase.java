package io.stackyard.message;

import java.util.List;

/** Words that join the parts of a message. */
public enum Phrase implements Code {
  EITHER("{0} or {1}"),
  BOTH("{0} and {1}");

  private final String english;

  Phrase(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }

  /** All the names, of which there is at least one, with this word between them. */
  public Message of(List<?> names) {
    return names.stream().map(Message::of).reduce(this::message).orElseThrow();
  }
}
