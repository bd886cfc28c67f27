package io.stackyard.web.audit;

import io.stackyard.operation.Undo;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The last bookings of a site, and the buttons of {@code <s:undo>}. */
@Named
@RequestScoped
public class UndoBar {
  private static final int SHOWN = 5;

  /** A booking in words. */
  public record Booked(long id, String title, String words, String about) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Answer answer;
  @Inject NoteWords notes;
  @Inject Undo undo;

  private @Nullable List<Booked> last;

  public List<Booked> getLast() {
    if (last == null) {
      last =
          undo.last(visit.site(), SHOWN).stream()
              .map(
                  entry ->
                      new Booked(
                          entry.id(),
                          texts.label("journal", visit.site().kind().name(), entry.action()),
                          notes.of(entry, ""),
                          formats.moment(entry.at()) + " · " + formats.actor(entry.actor())))
              .toList();
    }
    return last;
  }

  public void undo() {
    undo.reverse(visit.site(), visit.operator(), NumberUtils.toLong(visit.parameter("value")));
    answer.tell("undo.done");
    answer.go(visit.here().without("run").without("date"));
  }
}
