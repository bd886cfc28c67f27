package io.stackyard.stacks.web;

import io.stackyard.operation.Refusal;
import io.stackyard.stacks.operation.reports.StackStories;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Visit;
import io.stackyard.web.audit.JournalWords;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stack at one moment. */
@Named("stackHistory")
@RequestScoped
public class StackPage {
  @Inject Visit visit;
  @Inject Clock clock;
  @Inject StackStories stories;
  @Inject JournalWords words;
  private LocalDateTime minute;
  private StackStories.@Nullable Story story;
  private Sheet bookings;

  @PostConstruct
  void read() {
    minute = asked().truncatedTo(ChronoUnit.MINUTES);
    // The minute's last instant, so that what was booked during it is there.
    Instant moment =
        minute.atZone(visit.zone()).toInstant().plusSeconds(60).minus(1, ChronoUnit.MICROS);
    story = stories.of(visit.site(), visit.parameter("stack"), moment).orElse(null);
    bookings = words.ledger(story == null ? List.of() : story.bookings());
  }

  private LocalDateTime asked() {
    String at = visit.parameter("at");
    try {
      return at.isEmpty()
          ? LocalDateTime.ofInstant(clock.instant(), visit.zone())
          : LocalDateTime.parse(at);
    } catch (DateTimeParseException e) {
      throw new BadInputException(Refusal.BAD_MOMENT_IN_ADDRESS.message(at));
    }
  }

  public LocalDateTime getMinute() {
    return minute;
  }

  public StackStories.@Nullable Story getStory() {
    return story;
  }

  public Sheet getHolds() {
    return words.journal(story == null ? List.of() : story.holds()).withoutBlank(List.of("run"));
  }

  public Sheet getBookings() {
    return bookings;
  }
}
