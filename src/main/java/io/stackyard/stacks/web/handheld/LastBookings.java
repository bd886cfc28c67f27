package io.stackyard.stacks.web.handheld;

import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Entry;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import io.stackyard.web.audit.JournalWords;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** A driver's own last bookings, each of which can be undone. */
@Named
@RequestScoped
public class LastBookings {
  private static final int SHOWN = 3;

  /** Longer than a shift, which may run past midnight. */
  private static final Duration RECENT = Duration.ofHours(12);

  /** A booking, in words. */
  public record Undoable(long entry, Instant at, String words) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Scans scans;
  @Inject Reversals reversals;
  @Inject JournalWords words;
  @Inject Clock clock;

  private @Nullable List<Undoable> last;

  public List<Undoable> getAll() {
    if (last == null) {
      List<Entry> entries =
          reversals.lastBy(visit.site(), visit.user(), clock.instant().minus(RECENT), SHOWN);
      Map<Long, String> moved = words.movements(entries);
      last =
          entries.stream()
              .map(
                  entry -> new Undoable(entry.id(), entry.at(), moved.getOrDefault(entry.id(), "")))
              .toList();
    }
    return last;
  }

  public void undo() {
    reversals.reverse(
        visit.site(), Sender.of(visit.operator()), NumberUtils.toLong(visit.parameter("value")));
    answer.tell("handheld.undone");
    scans.again();
  }
}
