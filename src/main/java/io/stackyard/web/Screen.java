package io.stackyard.web;

import static java.util.Objects.requireNonNull;

import io.stackyard.store.Role;
import io.stackyard.store.Site;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A page, as one line of a {@code pages.txt} under {@code WEB-INF} declares it.
 *
 * @param path such as {@code /rolls/day}, whose Facelet is {@code rolls/day.xhtml}
 * @param kind of the sites that it shows, or {@code any}, or {@code none} for a page without a site
 * @param role the lowest that may open it
 * @param place in the menu, whose groups start at 1, 50, 70 and 90. A page at 0 is not listed.
 * @param icon of PrimeIcons
 * @param begins whether a site is begun by hand here, which the last word {@code begins} says
 */
public record Screen(String path, String kind, Role role, int place, String icon, boolean begins) {
  private static final NavigableMap<Integer, String> GROUPS =
      new TreeMap<>(Map.of(0, "plan", 50, "data", 70, "record", 90, "system"));

  static List<Screen> parseAll(String file) {
    return file.lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(Screen::parse)
        .toList();
  }

  private static Screen parse(String line) {
    String[] words = line.strip().split("\\s+");
    return new Screen(
        words[0],
        words[1],
        Role.named(words[2]),
        Integer.parseInt(words[3]),
        words[4],
        line.strip().endsWith(" begins"));
  }

  /** Of its title. The key with {@code .lead} added is the sentence below. */
  public String key() {
    return "page" + path.replace('/', '.');
  }

  String group() {
    return requireNonNull(GROUPS.floorEntry(place)).getValue();
  }

  boolean needsSite() {
    return !kind.equals("none");
  }

  /** Whether it belongs to one planner, and so needs the site's tables. */
  boolean needsTables() {
    return needsSite() && !kind.equals("any") && !begins;
  }

  boolean shows(Site site) {
    return kind.equals("any") || kind.equals(site.kind().name());
  }

  public Address at(Site site) {
    return Address.of(path).with("site", needsSite() ? site.name() : "");
  }
}
