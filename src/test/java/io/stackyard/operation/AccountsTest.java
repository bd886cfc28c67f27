package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Catalog;
import io.stackyard.store.Page;
import io.stackyard.store.Rights;
import io.stackyard.store.Role;
import io.stackyard.store.RunList;
import io.stackyard.store.SiteScope;
import io.stackyard.testing.Application;
import io.stackyard.testing.Databases;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AccountsTest {
  private static Application app;

  @BeforeAll
  static void start() {
    app = Application.on(Databases.fresh());
    app.get(Sites.class).create("north", Catalog.kind("stacks"), Application.MANAGER);
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @Test
  void oneAdministratorKeepsAPasswordAndAllSites() {
    Accounts accounts = app.get(Accounts.class);
    Rights north = new Rights(Role.ADMINISTRATOR, SiteScope.of(List.of("north")));
    accounts.addFirstUser(() -> "long enough");
    accounts.addUser("local", north, "long enough", "admin");
    app.get(FederatedUsers.class)
        .admit(
            new FederatedUsers.Identity("https://id.example", "1"),
            "Anna de Luca",
            Rights.everywhere(Role.ADMINISTRATOR));

    assertThat(accounts.user("anna-de-luca").federated()).isTrue();
    assertThatThrownBy(() -> accounts.removeUser("admin")).hasMessageContaining("last");
    assertThatThrownBy(
            () -> accounts.setRights("admin", accounts.user("admin").changedAt(), north, "admin"))
        .hasMessageContaining("last");
  }

  @Test
  void aLimitedAccountAddsNoSiteAndLearnsNoName() {
    Sites sites = app.get(Sites.class);
    SiteScope.of(List.of("south")).enter();
    try {
      assertThat(sites.all()).isEmpty();
      assertThat(app.get(RunList.class).all(Page.ALL)).isEmpty();
      for (String name : List.of("north", "North", "south")) {
        assertThatThrownBy(() -> sites.create(name, Catalog.kind("stacks"), "local"))
            .hasMessage("There is no site \"" + name + "\".");
      }
    } finally {
      SiteScope.leave();
    }
    assertThat(sites.all()).hasSize(1);
  }
}
