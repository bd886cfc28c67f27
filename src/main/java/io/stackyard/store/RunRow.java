package io.stackyard.store;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.solver.Progress;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "run")
@Filter(
    name = SiteScope.FILTER,
    condition = "{alias}.site_id in (select seen.id from site seen where seen.name in (:names))",
    deduceAliasInjectionPoints = false)
class RunRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  String planner;
  LocalDate planDate;
  String options;
  @Nullable Instant asOf;
  @Nullable String occasion;
  boolean autoRelease;
  String requestedBy;
  Instant requestedAt;

  @Enumerated(EnumType.STRING)
  @JdbcTypeCode(SqlTypes.VARCHAR)
  Run.State state;

  int attempt;
  @Nullable Long executionId;
  @Nullable String progress;
  @Nullable Instant startedAt;
  @Nullable Instant finishedAt;
  String version;
  String figures;
  @Nullable String error;

  /** Set once the run is released, or is a repair. */
  @Nullable Long planId;

  Run run() {
    return new Run(
        id,
        siteId,
        new Run.Order(
            planner,
            planDate,
            Json.read(options, Options.class),
            asOf,
            occasion,
            autoRelease,
            requestedBy),
        requestedAt,
        state,
        attempt,
        executionId,
        progress == null ? null : Json.read(progress, Progress.Update.class),
        startedAt,
        finishedAt,
        version,
        List.of(Json.read(figures, Figure[].class)),
        error);
  }
}
