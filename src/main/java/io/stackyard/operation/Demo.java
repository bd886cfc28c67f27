package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.store.BackdatingClock;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.reader.DataSetReader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Loads the sample sites, and plans them. A kind with a {@link MadeUpPast} gets that first, in the
 * background. Sites that exist already are left as they are.
 */
@ApplicationScoped
public class Demo {
  private static final Logger LOG = Logger.getLogger(Demo.class.getName());
  private static final String ACTOR = "(demo)";

  @Inject Sites sites;
  @Inject SiteStore store;
  @Inject Journal journal;
  @Inject RunList list;
  @Inject Imports imports;
  @Inject Runs runs;
  @Inject Clock clock;
  @Inject Instance<MadeUpPast> pasts;

  /** Each folder in it becomes a site of that name. */
  public void load(Path samples, Executor background) {
    Instant now = clock.instant();
    try (Stream<Path> folders = Files.list(samples)) {
      List<Site> loaded =
          folders
              .filter(Files::isDirectory)
              .sorted()
              .flatMap(folder -> site(folder, now).stream())
              .toList();
      for (Site site : loaded) {
        pastOf(site.kind())
            .ifPresentOrElse(
                past -> background.execute(() -> play(site, past, now)), () -> plan(site));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Site> site(Path folder, Instant now) {
    String name = folder.getFileName().toString();
    if (sites.find(name).isPresent()) {
      return Optional.empty();
    }
    SiteKind kind = Catalog.kindOf(folder, ReadOptions.DEFAULT);
    LocalDate today = LocalDate.ofInstant(now, ZoneId.systemDefault());
    DataSet sample = startingOn(today, kind, DataSetReader.read(folder, kind.schema()));
    Consumer<DataSet> found =
        tables -> imports.found(name, kind, ACTOR, Imports.made(tables), List.of());
    Instant opened =
        today.minusDays(MadeUpPast.DAYS).atStartOfDay(ZoneId.systemDefault()).toInstant();
    pastOf(kind)
        .ifPresentOrElse(
            past -> BackdatingClock.at(opened, () -> found.accept(past.opening(sample, today))),
            () -> found.accept(sample));
    return sites.find(name);
  }

  private Optional<MadeUpPast> pastOf(SiteKind kind) {
    return pasts.stream().filter(past -> past.kind().equals(kind.name())).findAny();
  }

  private void plan(Site site) {
    for (Planner<?> planner : site.kind().demonstrated()) {
      runs.request(site, ACTOR, planner.name(), Map.of(CommonOption.TIME_LIMIT.spelling(), "3"));
    }
  }

  private void play(Site site, MadeUpPast past, Instant loaded) {
    LocalDate today = site.dayOf(loaded);
    try {
      for (LocalDate day : today.minusDays(MadeUpPast.DAYS).datesUntil(today).toList()) {
        // What follows a day's commit, such as its file in the outbox, is of that day too.
        BackdatingClock.at(
            site.startOf(day.plusDays(1)).minusSeconds(1),
            () -> unlessInUse(site, loaded, now -> past.play(now, day, today)));
      }
      unlessInUse(site, loaded, now -> past.begin(now, today));
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "The made-up past of " + site.name() + " ends early", e);
    }
  }

  /** Once a user is at work, a past that went on would change the stock beneath their plan. */
  private void unlessInUse(Site site, Instant loaded, Consumer<Site> work) {
    store.locked(
        site.id(),
        now -> {
          if (journal.latest(now).at().isBefore(loaded)
              && list.of(now, Page.ALL).stream()
                  .allMatch(run -> run.requestedAt().isBefore(loaded))) {
            work.accept(now);
          }
          return now;
        });
  }

  /** Shifts every date alike, so that the sample's first day is today. */
  private static DataSet startingOn(LocalDate today, SiteKind kind, DataSet sample) {
    long days =
        kind.firstDay(sample).map(first -> ChronoUnit.DAYS.between(first, today)).orElse(0L);
    return DataSet.of(
        sample.tables().values().stream()
            .map(
                table ->
                    new Table(
                        table.spec(),
                        table.rows().stream().map(row -> shifted(row, days)).toList()))
            .toList());
  }

  private static Row shifted(Row row, long days) {
    Row shifted = row;
    for (Column column : row.origin().spec().columns()) {
      if (column.type() == CellType.DATE && !row.isBlank(column.name())) {
        shifted = shifted.with(column.name(), row.date(column.name()).plusDays(days).toString());
      }
    }
    for (Column setting : row.origin().spec().settings()) {
      if (setting.type() == CellType.DATE
          && setting.name().equals(row.text(SettingColumn.SETTING))) {
        shifted =
            shifted.with(
                SettingColumn.VALUE, row.date(SettingColumn.VALUE).plusDays(days).toString());
      }
    }
    return shifted;
  }
}
