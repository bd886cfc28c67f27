package io.stackyard.stacks.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A place by its name, which outlasts a change of the layout: a stack, the top {@code A+B} across
 * two, or the side area. A top has its stacks in the order of their names.
 *
 * @param beside empty unless it is a top
 */
public record Location(String stack, String beside) implements Comparable<Location> {
  public static final Location SIDE = ground(Place.SIDE_NAME);
  public static final Location SORTATION = ground(Place.SORTATION_NAME);

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Location of(String name) {
    int plus = name.indexOf('+');
    return plus < 1 || name.substring(plus + 1).isBlank()
        ? ground(name)
        : top(name.substring(0, plus).strip(), name.substring(plus + 1).strip());
  }

  public static Location ground(String stack) {
    return new Location(stack, "");
  }

  public static Location top(String a, String b) {
    return a.compareTo(b) <= 0 ? new Location(a, b) : new Location(b, a);
  }

  public boolean isTop() {
    return !beside.isEmpty();
  }

  /** As in {@link Place#isSide}. */
  public boolean isSide() {
    return equals(SIDE) || equals(SORTATION);
  }

  /** The stack itself, or the two that bear the top. */
  public List<String> stacks() {
    return isTop() ? List.of(stack, beside) : List.of(stack);
  }

  public Location renamed(UnaryOperator<String> name) {
    return isTop() ? top(name.apply(stack), name.apply(beside)) : ground(name.apply(stack));
  }

  /** Of some stacks in the order of filling, the one that it counts for: a top's later one. */
  public Optional<String> among(Collection<String> sequence) {
    return sequence.stream().filter(stacks()::contains).reduce((earlier, later) -> later);
  }

  @Override
  public int compareTo(Location other) {
    int order = stack.compareTo(other.stack);
    return order != 0 ? order : beside.compareTo(other.beside);
  }

  @JsonValue
  @Override
  public String toString() {
    return isTop() ? stack + "+" + beside : stack;
  }
}
