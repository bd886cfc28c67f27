package io.stackyard.web;

import io.stackyard.catalog.Catalog;
import java.util.stream.Stream;

/** The folders that hold messages and lists of pages: the shared one, and one for each kind. */
final class WebInf {
  private WebInf() {}

  /** Each ends in a slash. A kind without pages has none of that name. */
  static Stream<String> folders() {
    return Stream.concat(Stream.of(""), Catalog.kinds().stream().map(kind -> kind.name() + "/"))
        .map(folder -> "/WEB-INF/" + folder);
  }
}
