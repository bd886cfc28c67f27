package io.stackyard.rolls.model;

import java.time.LocalDate;

/** Rolls that one customer collects on one day, by truck or else by train. */
public record Order(String name, String customer, LocalDate shipDate, boolean byTruck) {
  public String exit() {
    return byTruck ? "truck" : "train";
  }
}
