package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.catalog.Json;
import io.stackyard.store.Detail;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Base64;
import java.util.logging.Logger;

/** Posts each alert once to the address that an administrator has set for its site. */
@ApplicationScoped
public class Webhook {
  private static final Logger LOG = Logger.getLogger(Webhook.class.getName());
  private static final int TIMEOUT_MILLIS = 5_000;

  /** {@code text} is the field that chat services show. */
  record Post(String site, Alert.Kind kind, String subject, String message, String text) {}

  @Inject Alerts alerts;
  @Inject Journal journal;
  @Inject SiteStore store;

  /** What the receiver did not accept is posted again next time. */
  public void postNewAlerts(Site site) {
    if (site.settings().webhook().isEmpty()) {
      return;
    }
    for (Alert alert : alerts.of(site)) {
      String reference = "alert/" + alert.kind() + "/" + alert.subject();
      if (journal.find(site, reference).isEmpty()) {
        if (!post(site, alert)) {
          return;
        }
        store.change(
            site.id(),
            Runs.SCHEDULE,
            "alert",
            change -> {
              change.refer(reference);
              change.note(Detail.MESSAGE, alert.message());
            });
      }
    }
  }

  private static boolean post(Site site, Alert alert) {
    Post post =
        new Post(
            site.name(),
            alert.kind(),
            alert.subject(),
            alert.message(),
            site.name() + ": " + alert.message());
    try {
      URI address = URI.create(site.settings().webhook());
      HttpURLConnection http = (HttpURLConnection) address.toURL().openConnection();
      if (address.getUserInfo() != null) {
        http.setRequestProperty("Authorization", basic(address.getUserInfo()));
      }
      http.setInstanceFollowRedirects(false);
      http.setConnectTimeout(TIMEOUT_MILLIS);
      http.setReadTimeout(TIMEOUT_MILLIS);
      http.setRequestProperty("Content-Type", "application/json");
      http.setDoOutput(true);
      try (OutputStream body = http.getOutputStream()) {
        body.write(Json.write(post).getBytes(UTF_8));
      }
      int status = http.getResponseCode();
      http.disconnect();
      if (status / 100 == 2) {
        return true;
      }
      LOG.warning("The webhook of " + site.name() + " answered " + status);
    } catch (IOException e) {
      LOG.warning(
          "The webhook of " + site.name() + " cannot be reached: " + e.getClass().getSimpleName());
    }
    return false;
  }

  private static String basic(String login) {
    String pair = login.contains(":") ? login : login + ":";
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }
}
