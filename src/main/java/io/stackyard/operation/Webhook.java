package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.catalog.Json;
import io.stackyard.message.Message;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Posts each alert once to the address that an administrator has set for its site. */
@ApplicationScoped
public class Webhook {
  /** The journal's action for an alert that was sent, and the names of its notes. */
  public static final String POSTED = "alert";

  public static final String KIND = "alert";
  public static final String SUBJECT = "subject";

  private static final String TESTED = "webhook-test";
  private static final String FAILED = "webhook-failed";
  private static final int TIMEOUT_MILLIS = 5_000;

  /** {@code text} is the field that chat services show. */
  record Post(String site, String kind, String subject, String message, String text) {}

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
        Post post =
            new Post(
                site.name(),
                alert.kind().name(),
                alert.subject(),
                alert.message(),
                site.name() + ": " + alert.message());
        Optional<Message> failure = post(site, post);
        if (failure.isPresent()) {
          // A receiver that is down is tried every minute, and is worth one entry.
          if (!lastFailure(site).map(Causes::of).equals(failure)) {
            note(site, Runs.SCHEDULE, failure);
          }
          return;
        }
        store.change(
            site.id(),
            Runs.SCHEDULE,
            POSTED,
            change -> {
              change.refer(reference);
              change.note(KIND, alert.kind());
              change.note(SUBJECT, alert.subject());
              Causes.note(change, alert.reason());
              change.note(Detail.MESSAGE, alert.message());
            });
      }
    }
  }

  /** Posts a message of the kind {@code TEST}, and gives why that failed, if it did. */
  public Optional<Message> test(Site site, String actor) {
    String words = "This is a test of the webhook.";
    Optional<Message> failure =
        post(site, new Post(site.name(), "TEST", "", words, site.name() + ": " + words));
    note(site, actor, failure);
    return failure;
  }

  /** Empty if a later post has gone through. */
  public Optional<Entry> lastFailure(Site site) {
    return journal.since(site, FAILED, Instant.EPOCH).stream()
        .max(Comparator.comparingLong(Entry::id))
        .filter(
            failed ->
                Stream.of(POSTED, TESTED)
                    .flatMap(action -> journal.since(site, action, failed.at()).stream())
                    .noneMatch(later -> later.id() > failed.id()));
  }

  private void note(Site site, String actor, Optional<Message> failure) {
    store.change(
        site.id(),
        actor,
        failure.isEmpty() ? TESTED : FAILED,
        change -> Causes.note(change, failure.orElseGet(Refusal.WEBHOOK_TOOK_IT::message)));
  }

  private static Optional<Message> post(Site site, Post post) {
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
      return status / 100 == 2
          ? Optional.empty()
          : Optional.of(Refusal.WEBHOOK_ANSWERED.message(Integer.toString(status)));
    } catch (IOException e) {
      // Its text may hold the address, which is a secret.
      return Optional.of(Refusal.WEBHOOK_UNREACHED.message(e.getClass().getSimpleName()));
    }
  }

  private static String basic(String login) {
    String pair = login.contains(":") ? login : login + ":";
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }
}
