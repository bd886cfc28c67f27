package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "run_file")
class RunFileRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long runId;
  String name;
  byte[] content;
}
