package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.message.Term;
import io.stackyard.store.Change;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteScope;
import io.stackyard.store.SiteSettings;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Finds and creates sites, and changes their settings. */
@ApplicationScoped
public class Sites {
  // A name is also a folder and a part of an address.
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{N} ._-]{0,62}[\\p{L}\\p{N}])?");

  /** Fired once a site's new settings are stored. */
  public record SettingsChanged(long siteId) {}

  @Inject SiteStore store;
  @Inject Database database;
  @Inject Clock clock;
  @Inject RulesByKind rules;
  @Inject Event<SettingsChanged> changed;

  public List<Site> all() {
    return store.all();
  }

  public Optional<Site> find(String name) {
    return store.find(name);
  }

  public Site named(String name) {
    return find(name).orElseThrow(() -> missing(name));
  }

  private static MissingException missing(String name) {
    return new MissingException(Refusal.NO_SUCH_SITE.message(name));
  }

  /** The site, which must be of this kind. */
  public Site named(String name, String kind) {
    Site site = named(name);
    if (!site.kind().name().equals(kind)) {
      throw new MissingException(
          Refusal.SITE_OF_OTHER_KIND.message(
              name, Term.KIND.of(site.kind().name()), Term.KIND.of(kind)));
    }
    return site;
  }

  public Site of(Run run) {
    return store.get(run.siteId());
  }

  public LocalDate today(Site site) {
    return site.dayOf(clock.instant());
  }

  /** A site without tables, in the server's time zone. Only an account of all sites adds one. */
  public Site create(String name, SiteKind kind, String actor) {
    if (SiteScope.current().limited()) {
      // As for a site that is hidden, so that the answer does not tell which names are taken.
      throw missing(name);
    }
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(Refusal.BAD_SITE_NAME.message(name));
    }
    for (Site other : all()) {
      if (other.name().equalsIgnoreCase(name)) {
        throw new ConflictException(Refusal.SITE_EXISTS.message(other.name()));
      }
    }
    return store.create(name, kind, SiteSettings.initial(ZoneId.systemDefault()), actor);
  }

  /** Changes the settings as they are now. The edit may throw a {@link ConflictException}. */
  public void configure(Site site, String actor, UnaryOperator<SiteSettings> edit) {
    store.change(site.id(), actor, "settings", change -> configure(change, edit));
  }

  /** Replaces settings that a person saw, unless someone else has changed them since. */
  public void configure(Site site, String actor, SiteSettings seen, SiteSettings wanted) {
    configure(
        site,
        actor,
        present -> {
          if (!present.equals(seen)) {
            throw new ConflictException(Refusal.SETTINGS_OVERTAKEN.message());
          }
          return wanted;
        });
  }

  void configure(Change change, UnaryOperator<SiteSettings> edit) {
    SiteSettings before = change.site().settings();
    SiteSettings after = edit.apply(before);
    if (after.equals(before)) {
      return;
    }
    check(change, after);
    change.settle(after);
    noteIfChanged(change, "zone", before.zone(), after.zone());
    noteIfChanged(change, "options", before.options(), after.options());
    noteIfChanged(change, "schedules", before.schedules(), after.schedules());
    noteIfChanged(change, "reading", before.reading(), after.reading());
    noteIfChanged(change, "staleHours", before.staleHours(), after.staleHours());
    noteIfChanged(change, "takenAt", before.takenAt(), after.takenAt());
    noteIfChanged(change, "outboxDays", before.outbox().days(), after.outbox().days());
    noteIfChanged(change, "eventFiles", before.outbox().events(), after.outbox().events());
    if (!before.webhook().equals(after.webhook())) {
      // The address often holds a secret, and every viewer reads the journal.
      change.note(Detail.WEBHOOK, after.webhook().isEmpty() ? "removed" : "set");
    }
    database.afterCommit(() -> changed.fire(new SettingsChanged(change.site().id())));
  }

  private static void noteIfChanged(Change change, String name, Object before, Object after) {
    if (!before.equals(after)) {
      change.note(name, Json.write(after));
    }
  }

  private void check(Change change, SiteSettings settings) {
    settings.options().forEach((planner, values) -> checkOptions(change, planner, values));
    for (Schedule schedule : settings.schedules()) {
      checkOptions(change, schedule.planner(), settings.optionsOf(schedule.planner()));
    }
    if (!settings
        .takenAt()
        .matches("(" + SiteSettings.ON_DELIVERY + "|([01]\\d|2[0-3])(:[0-5]\\d){1,2})?")) {
      throw new BadInputException(Refusal.BAD_EXPORT_TIME.message(Names.quote(settings.takenAt())));
    }
    if (settings.outbox().days() < 1) {
      throw new BadInputException(Refusal.OUTBOX_TOO_SHORT.message());
    }
    if (settings.staleHours() < 1) {
      throw new BadInputException(Refusal.STALE_TOO_SOON.message());
    }
    if (!settings.webhook().isEmpty() && !isWebAddress(settings.webhook())) {
      throw new BadInputException(Refusal.BAD_WEBHOOK.message());
    }
  }

  /** As a run would get them, since the kind's rules may supply one that is required. */
  private void checkOptions(Change change, String name, Map<String, String> values) {
    Site site = change.site();
    Planner<?> planner = named(site.kind(), name);
    Options.parse(planner, rules.of(site).complete(site, planner, values, change.today()));
  }

  private static Planner<?> named(SiteKind kind, String name) {
    Planner<?> planner = Catalog.planner(kind, name);
    if (!planner.name().equals(name)) {
      throw new BadInputException(Refusal.PLANNER_ABBREVIATED.message(planner.name()));
    }
    return planner;
  }

  static boolean isWebAddress(String address) {
    try {
      URI uri = new URI(address);
      return uri.getHost() != null
          && ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()));
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
