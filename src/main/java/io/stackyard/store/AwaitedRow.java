package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "awaited")
class AwaitedRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  long entryId;

  /** Empty if the delivery did not show which table it was. */
  String tableName;

  LocalDate workDay;

  /** The scheduled run that had to do without it. */
  @Nullable Long runId;

  boolean arrived;
}
