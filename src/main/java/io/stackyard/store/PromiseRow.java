package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

@Entity
@jakarta.persistence.Table(name = "promise")
class PromiseRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long siteId;
  String holder;
  String place;
  Instant endsAt;
}
