package io.stackyard.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Every resource class lives under {@code /api}. */
@ApplicationPath("api")
public class Api extends Application {
  public static final String JSON = "application/json";
  public static final String CSV = "text/csv;charset=UTF-8";
  public static final String PDF = "application/pdf";
  public static final String ZIP = "application/zip";
  public static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
}
