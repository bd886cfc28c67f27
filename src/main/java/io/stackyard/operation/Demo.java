package io.stackyard.operation;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.SiteKind;
import io.stackyard.store.Site;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.reader.DataSetReader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Loads the sample sites, and plans them. Sites that exist already are left as they are. */
@ApplicationScoped
public class Demo {
  private static final String ACTOR = "(demo)";

  @Inject Sites sites;
  @Inject Imports imports;
  @Inject Runs runs;
  @Inject Clock clock;

  /** Each folder in it becomes a site of that name. */
  public void load(Path samples) {
    try (Stream<Path> folders = Files.list(samples)) {
      List<Site> loaded =
          folders
              .filter(Files::isDirectory)
              .sorted()
              .map(this::site)
              .flatMap(Optional::stream)
              .toList();
      for (SiteKind kind : Catalog.kinds()) {
        loaded.stream()
            .filter(site -> site.kind().name().equals(kind.name()))
            .forEach(
                site ->
                    kind.demonstrated()
                        .forEach(
                            planner ->
                                runs.request(
                                    site,
                                    ACTOR,
                                    planner.name(),
                                    Map.of(CommonOption.TIME_LIMIT.spelling(), "3"))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Site> site(Path folder) {
    String name = folder.getFileName().toString();
    if (sites.find(name).isPresent()) {
      return Optional.empty();
    }
    SiteKind kind = Catalog.kindOf(folder, ReadOptions.DEFAULT);
    DataSet sample = DataSetReader.read(folder, kind.schema());
    imports.found(
        name,
        kind,
        ACTOR,
        startingOn(LocalDate.ofInstant(clock.instant(), ZoneId.systemDefault()), kind, sample),
        List.of());
    return sites.find(name);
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
