package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
@jakarta.persistence.Table(name = "plan")
class PlanRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  String planner;
  LocalDate planDate;
  long originId;
  long runId;

  /** The release or repair that last put it in force. */
  long entryId;

  @Enumerated(EnumType.STRING)
  @JdbcTypeCode(SqlTypes.VARCHAR)
  Standing standing;

  ReleasedPlan plan() {
    return new ReleasedPlan(id, planner, planDate, originId, runId, standing);
  }
}
