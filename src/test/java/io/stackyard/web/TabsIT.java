package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import org.junit.jupiter.api.Test;

class TabsIT {
  @Test
  void aPageStillActsAfterManyOthersWereOpened() {
    SmallSite site = SmallSite.create();
    Client user = Server.shared().loggedIn("admin");
    String first = site.page("/schedule");
    Form settings =
        Form.allIn(user.get(first)).stream()
            .filter(form -> form.source().startsWith("site:"))
            .findAny()
            .orElseThrow();

    for (int tab = 0; tab < 60; tab++) {
      user.get("/account").expect(200);
    }
    settings.with("zone", "Europe/Rome").post(user, first).expect(200);

    assertThat(site.api().get("/api/sites/" + site.name()).json().get("zone").asString())
        .isEqualTo("Europe/Rome");
  }
}
