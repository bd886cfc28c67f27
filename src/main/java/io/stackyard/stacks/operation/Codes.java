package io.stackyard.stacks.operation;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** The stack, the top {@code A+B} or the side area that was typed. */
  public static Optional<Place> place(String typed, Layout layout) {
    return layout
        .place(typed)
        .or(
            () -> {
              List<String> names =
                  Stream.concat(
                          layout.stacks().stream().map(Stack::name), Stream.of(Place.SIDE_NAME))
                      .toList();
              return layout.place(
                  Stream.of(typed.split("\\+", -1))
                      .map(part -> match(part, names).orElse(part))
                      .collect(Collectors.joining("+")));
            });
  }
}
