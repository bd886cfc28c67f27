package io.stackyard.web;

import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Sites;
import io.stackyard.store.Site;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The site switcher and the navigation. */
@Named
@RequestScoped
public class Menu {
  /** One link. */
  public record Item(String label, String note, String icon, Address address, boolean current) {}

  /** The links under one heading. */
  public record Group(String label, List<Item> items) {}

  @Inject Screens screens;
  @Inject Sites sites;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject RulesByKind rules;
  private @Nullable Site site;
  private List<Item> siteItems;
  private List<Group> groups;
  private final List<Item> more = new ArrayList<>();

  /** A page without a site keeps the menu of the one that was last open. */
  @PostConstruct
  void build() {
    site = visit.hasSite() ? visit.site() : visit.recentSite().orElse(null);
    siteItems = sites.all().stream().map(this::switchTo).toList();
    Map<String, List<Item>> items = new LinkedHashMap<>();
    screens
        .listed()
        .filter(visit::mayOpen)
        .filter(screen -> !screen.needsSite() || (site != null && screen.shows(site)))
        .forEach(
            screen -> {
              boolean used =
                  site == null || !screen.needsSite() || rules.of(site).uses(site, screen.path());
              (used ? items.computeIfAbsent(screen.group(), name -> new ArrayList<>()) : more)
                  .add(item(screen));
            });
    groups =
        items.entrySet().stream()
            .map(group -> new Group(texts.of("menu." + group.getKey()), group.getValue()))
            .toList();
  }

  private Item item(Screen screen) {
    Address address = site == null ? Address.of(screen.path()) : screen.at(site);
    return new Item(
        texts.of(screen.key()), "", screen.icon(), address, screen.equals(visit.screen()));
  }

  private Item switchTo(Site other) {
    Address address = visit.screen().shows(other) ? visit.screen().at(other) : screens.home(other);
    boolean current = site != null && site.id() == other.id();
    return new Item(other.name(), texts.of("kind." + other.kind().name()), "", address, current);
  }

  public @Nullable Site getSite() {
    return site;
  }

  public List<Item> getSites() {
    return siteItems;
  }

  /** The pages that the site has no use for yet. */
  public List<Item> getMore() {
    return more;
  }

  public boolean isInMore() {
    return more.stream().anyMatch(Item::current);
  }

  public List<Group> getGroups() {
    return groups;
  }
}
