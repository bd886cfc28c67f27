package io.stackyard.stacks.web;

import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.tables.DataSet;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Metres as a manager reads them. */
@RequestScoped
public class DrivingWords {
  @Inject Texts texts;
  @Inject Formats formats;

  public String kilometres(double metres) {
    return texts.of("travel.km", formats.decimal(metres / 1000, Math.abs(metres) < 1e6 ? 1 : 0));
  }

  /** With the hours, if the tables have a speed. */
  public String withHours(double metres, DataSet tables) {
    return kilometres(metres) + hours(metres, tables).map(hours -> " · " + hours).orElse("");
  }

  public Optional<String> hours(double metres, DataSet tables) {
    return FloorMapping.hours(tables, metres)
        .map(hours -> texts.of("travel.hours", formats.decimal(hours, hours < 1000 ? 1 : 0)));
  }
}
