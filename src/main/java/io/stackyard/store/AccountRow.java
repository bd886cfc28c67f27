package io.stackyard.store;

import io.stackyard.catalog.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class AccountRow {
  @Id String name;
  boolean token;

  @Enumerated(EnumType.STRING)
  Role role;

  @Nullable String sites;
  String secret;
  String changedBy;
  Instant changedAt;

  static AccountRow of(Account account) {
    AccountRow row = new AccountRow();
    row.name = account.name();
    row.token = account.token();
    row.role = account.role();
    List<String> names = account.rights().sites().names();
    row.sites = names == null ? null : Json.write(names);
    row.secret = account.secret();
    row.changedBy = account.changedBy();
    row.changedAt = account.changedAt();
    return row;
  }

  Account account() {
    SiteScope scope =
        SiteScope.of(sites == null ? null : List.of(Json.read(sites, String[].class)));
    return new Account(name, token, new Rights(role, scope), secret, changedBy, changedAt);
  }
}
