package io.stackyard.web.parts;

import io.stackyard.operation.Alert;
import io.stackyard.operation.Alerts;
import io.stackyard.operation.Causes;
import io.stackyard.store.Run;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What needs attention at the site, in the user's language. */
@Named
@RequestScoped
public class SiteAlerts {
  @Inject Alerts alerts;
  @Inject Causes stored;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject RunPanels panels;

  private @Nullable List<Alert> found;

  /** A failed run is left out where another alert, or a run panel on the page, gives its cause. */
  public List<String> getMessages() {
    if (found == null) {
      found = alerts.of(visit.site());
    }
    List<String> causes = new ArrayList<>();
    panels.shownRuns().forEach(run -> Optional.ofNullable(run.error()).ifPresent(causes::add));
    List<String> messages = new ArrayList<>();
    for (Alert alert : found) {
      boolean failure = alert.kind() == Alert.Kind.FAILED_RUN;
      if (!failure || causes.stream().noneMatch(alert.detail()::startsWith)) {
        messages.add(texts.of("alert." + alert.kind(), subject(alert), texts.word(alert.reason())));
        causes.add(failure ? alert.detail() : alert.message());
      }
    }
    return messages;
  }

  private String subject(Alert alert) {
    return switch (alert.kind()) {
      case MISSING_LIST, EXPIRING_STOCK -> formats.date(LocalDate.parse(alert.subject()));
      default -> alert.subject();
    };
  }

  /** Why the run failed, in the user's language. */
  public String causeOf(Run failed) {
    return texts.word(stored.of(failed));
  }

  public boolean mendedSince(Run failed) {
    return alerts.mendedSince(visit.site(), failed);
  }
}
