package io.stackyard.stacks.operation;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.tables.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the place that a person typed or scanned. */
public final class Codes {
  private Codes() {}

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
                      .map(part -> Names.match(part, names).orElse(part))
                      .collect(Collectors.joining("+")));
            });
  }
}
