package io.stackyard.store;

import io.stackyard.catalog.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashMap;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

@Entity
@Immutable
@Table(name = "entry")
class EntryRow {
  private static final TypeReference<LinkedHashMap<String, String>> DETAIL =
      new TypeReference<>() {};

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  Instant happenedAt;
  String actor;
  String action;
  @Nullable Long runId;
  @Nullable String reference;
  String detail;
  String hash;

  Entry entry() {
    return new Entry(
        id,
        happenedAt,
        actor,
        action,
        runId,
        reference,
        Json.MAPPER.readValue(detail, DETAIL),
        hash);
  }
}
