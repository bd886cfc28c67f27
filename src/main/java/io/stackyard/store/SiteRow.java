package io.stackyard.store;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import tools.jackson.core.type.TypeReference;

@Entity
@Table(name = "site")
@FilterDef(
    name = SiteScope.FILTER,
    parameters = @ParamDef(name = SiteScope.NAMES, type = String.class),
    applyToLoadByKey = true)
@Filter(name = SiteScope.FILTER, condition = "name in (:names)")
class SiteRow {
  private static final TypeReference<TreeMap<String, Long>> REVISIONS = new TypeReference<>() {};

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String name;
  String kind;
  String settings;
  String revisions;
  String lastHash;

  /** The migration up to which its data has been carried over. */
  int format;

  Map<String, Long> revisions() {
    return Json.MAPPER.readValue(revisions, REVISIONS);
  }

  Site site() {
    return new Site(
        id, name, Catalog.kind(kind), Json.read(settings, SiteSettings.class), revisions());
  }
}
