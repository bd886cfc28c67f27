package io.stackyard.web.parts;

import io.stackyard.operation.Alerts;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** What needs attention at the site, in the user's language. */
@Named
@RequestScoped
public class SiteAlerts {
  @Inject Alerts alerts;
  @Inject Visit visit;
  @Inject Texts texts;
  private List<String> messages;

  @PostConstruct
  void find() {
    messages =
        alerts.of(visit.site()).stream()
            .map(alert -> texts.of("alert." + alert.kind(), alert.subject(), alert.detail()))
            .toList();
  }

  public List<String> getMessages() {
    return messages;
  }
}
