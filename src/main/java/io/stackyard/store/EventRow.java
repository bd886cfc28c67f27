package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@jakarta.persistence.Table(name = "event")
class EventRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  long entryId;
  LocalDate workDay;

  /** Whether an upgrade derived it from an older entry, whose hash could not cover it. */
  boolean carried;

  byte[] content;

  static EventRow of(long siteId, LocalDate day, String json) {
    EventRow row = new EventRow();
    row.siteId = siteId;
    row.workDay = day;
    row.content = Packed.pack(json);
    return row;
  }
}
