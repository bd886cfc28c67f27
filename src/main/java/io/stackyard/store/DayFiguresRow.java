package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.LocalDate;

@Entity
@jakarta.persistence.Table(name = "day_figures")
class DayFiguresRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  LocalDate workDay;
  String content;
}
