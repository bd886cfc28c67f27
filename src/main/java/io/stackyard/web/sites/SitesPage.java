package io.stackyard.web.sites;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.SiteKind;
import io.stackyard.operation.Sites;
import io.stackyard.store.Site;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Screens;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists the sites, and creates one. */
@Named
@RequestScoped
public class SitesPage {
  private static final List<String> ZONES =
      Stream.concat(
              Stream.of("UTC", ZoneId.systemDefault().getId()),
              ZoneId.getAvailableZoneIds().stream()
                  .filter(id -> id.contains("/") && !id.matches("(Etc|SystemV)/.*")))
          .distinct()
          .sorted()
          .toList();

  /** A site in the list. */
  public record Card(String name, String kind, ZoneId zone, boolean loaded, Address home) {}

  @Inject Sites sites;
  @Inject Screens screens;
  @Inject Visit visit;
  @Inject Answer answer;
  private List<Card> cards;
  private String name = "";
  private String zone = ZoneId.systemDefault().getId();

  @PostConstruct
  void list() {
    cards =
        sites.all().stream()
            .map(
                site ->
                    new Card(
                        site.name(),
                        site.kind().name(),
                        site.zone(),
                        !site.revisions().isEmpty(),
                        screens.home(site)))
            .sorted(Comparator.comparing(Card::name, NaturalOrder.NAMES))
            .toList();
  }

  public void create() {
    String actor = visit.manager();
    Site site = sites.create(name.strip(), Catalog.kind(visit.parameter("kind")), actor);
    sites.configure(site, actor, settings -> settings.withZone(ZoneId.of(zone)));
    answer.tell("sites.created", site.name());
    answer.go(Address.of("/import").with("site", site.name()));
  }

  public List<Card> getCards() {
    return cards;
  }

  public List<String> getKinds() {
    return Catalog.kinds().stream().map(SiteKind::name).toList();
  }

  public List<String> getZones() {
    return ZONES;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getZone() {
    return zone;
  }

  public void setZone(String zone) {
    this.zone = zone;
  }
}
