package io.stackyard.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.store.Role;
import io.stackyard.store.Site;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every page, in the menu's order. */
@ApplicationScoped
public class Screens {
  @Inject ServletContext application;
  private List<Screen> all;

  @PostConstruct
  void read() {
    all =
        WebInf.folders()
            .map(folder -> folder + "pages.txt")
            .flatMap(file -> Screen.parseAll(text(file)).stream())
            .sorted(Comparator.comparingInt(Screen::place).thenComparing(Screen::path))
            .toList();
  }

  private String text(String file) {
    try (InputStream in = application.getResourceAsStream(file)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Screen> find(String path) {
    return all.stream().filter(screen -> screen.path().equals(path)).findFirst();
  }

  Stream<Screen> listed() {
    return all.stream().filter(screen -> screen.place() > 0);
  }

  /** The page on which a site is begun by hand. */
  public Address beginning(Site site) {
    return listed()
        .filter(screen -> screen.begins() && screen.shows(site))
        .findFirst()
        .map(screen -> screen.at(site))
        .orElse(Address.of("/tables").with("site", site.name()));
  }

  /** The drivers' page, if the site's kind has one. */
  Address handheld(Site site) {
    return listed()
        .filter(screen -> screen.shows(site) && screen.path().endsWith("/handheld"))
        .findFirst()
        .map(screen -> screen.at(site))
        .orElseGet(() -> home(site));
  }

  /** The first page of the site's menu. */
  public Address home(Site site) {
    return listed()
        .filter(screen -> screen.shows(site) && screen.role() == Role.VIEWER)
        .findFirst()
        .orElseThrow()
        .at(site);
  }
}
