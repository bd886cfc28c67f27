package io.stackyard.routes.model;

import java.util.Map;

/** How well a warehouse suits the items of an outbound that have some attribute. */
public record Scores(Map<Key, Integer> listed) {
  /** What is scored. */
  public enum Attribute {
    INBOUND,
    TYPE,
    COLOUR
  }

  /** One row of the table. */
  public record Key(Attribute attribute, String value, int outbound, int warehouse) {}

  public int of(Attribute attribute, String value, int outbound, int warehouse) {
    return listed.getOrDefault(new Key(attribute, value, outbound, warehouse), 0);
  }
}
