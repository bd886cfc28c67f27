package io.stackyard.stacks.operation;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the stack or product that a person typed or scanned. */
public final class Codes {
  private Codes() {}

  /** As in files, letter case is forgiven where just one name fits. */
  public static Optional<String> match(String typed, Collection<String> names) {
    String code = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    if (names.contains(code)) {
      return Optional.of(code);
    }
    List<String> alike = names.stream().filter(code::equalsIgnoreCase).distinct().toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }
}
