package io.stackyard.coils.operation;

import com.fasterxml.jackson.annotation.JsonValue;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.report.Handling;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import java.util.Locale;
import java.util.stream.Stream;

/** What became of a line of a work list. */
public enum LineOutcome {
  ARRIVED(Handling.Kind.ARRIVE, true),
  LATE(Handling.Kind.ARRIVE, false),
  MOVED(Handling.Kind.RELOCATE, true),
  NOT_MOVED(Handling.Kind.RELOCATE, false),
  DISPATCHED(Handling.Kind.DISPATCH, true),
  NOT_DISPATCHED(Handling.Kind.DISPATCH, false),
  SHIFTED(Handling.Kind.SHIFT, true),
  NOT_SHIFTED(Handling.Kind.SHIFT, false);

  private final Handling.Kind task;
  private final boolean done;

  LineOutcome(Handling.Kind task, boolean done) {
    this.task = task;
    this.done = done;
  }

  public static LineOutcome of(String word) {
    return Stream.of(values())
        .filter(each -> each.word().equals(word))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(CoilRefusal.NO_SUCH_OUTCOME.message(Names.quote(word))));
  }

  /** The outcome of a task that was done, or of one that was not. */
  public static LineOutcome of(Handling.Kind task, boolean done) {
    return Stream.of(values())
        .filter(each -> each.task == task && each.done == done)
        .findFirst()
        .orElseThrow();
  }

  public Handling.Kind task() {
    return task;
  }

  public boolean done() {
    return done;
  }

  /** As it is typed, such as {@code not-moved}. */
  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
