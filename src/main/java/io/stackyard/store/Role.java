package io.stackyard.store;

import io.stackyard.tables.BadInputException;
import java.util.Locale;
import java.util.stream.Stream;

/** What an account may do. Each role includes those before it. */
public enum Role {
  VIEWER,
  OPERATOR,
  MANAGER,
  ADMINISTRATOR;

  public static Role named(String word) {
    return Stream.of(values())
        .filter(role -> role.word().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> new BadInputException(StoreFault.NO_SUCH_ROLE.message(word)));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
