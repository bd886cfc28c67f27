package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.api.RoleFilter;
import io.stackyard.api.openapi.Endpoint;
import io.stackyard.store.Role;
import io.stackyard.testing.Client;
import io.stackyard.testing.Product;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import io.stackyard.web.GuardedSites.Page;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walks every route and page as each role, and as a user of other sites. */
class RightsIT {
  private static final Server SERVER = Server.shared();
  private static final String NO_SITE = "no-such-site";
  private static final String NO_RUN = "987654321";

  private static SmallSite hidden;
  private static String hiddenRun;

  private final SoftAssertions softly = new SoftAssertions();

  @BeforeAll
  static void addStrangersToASite() {
    hidden = SmallSite.create();
    hiddenRun = Long.toString(hidden.release());
    for (Role role : Role.values()) {
      addUser(stranger(role), role, GuardedSites.names()).expect(201);
    }
  }

  @AfterEach
  void report() {
    softly.assertAll();
  }

  private static String stranger(Role role) {
    return "stranger-" + role.word();
  }

  private static Client.Reply addUser(String name, Role role, Object sites) {
    return SERVER
        .admin()
        .post(
            "/api/users",
            Map.of("name", name, "role", role.word(), "password", Server.PASSWORD, "sites", sites));
  }

  private static Client program(String user) {
    return SERVER.anonymous().basic(user, Server.PASSWORD);
  }

  private static Client.Reply call(Client caller, Endpoint route, String site, String run) {
    String path =
        route.path().replace("{site}", site).replace("{id}", run).replaceAll("\\{\\w+}", "1");
    return caller.send(route.verb(), path, "", new byte[0]);
  }

  private static Role needed(Endpoint route) {
    return Role.named(RoleFilter.roleFor(route.method(), route.verb()));
  }

  private static boolean withinASite(Endpoint route) {
    return route.path().matches(".*\\{(site|id)}.*");
  }

  /** At a site that does not exist, so that whoever passes the check changes nothing. */
  @ParameterizedTest
  @EnumSource
  void eachRouteAndPageRefusesExactlyTheLowerRoles(Role role) {
    Client program = SERVER.as(role.word());
    for (Endpoint route : Product.endpoints()) {
      softly
          .assertThat(call(program, route, NO_SITE, NO_RUN).status())
          .as(route.verb() + " " + route.path())
          .isNotEqualTo(401)
          .isLessThan(500)
          .matches(status -> (status == 403) != role.includes(needed(route)));
    }
    Client user = SERVER.loggedIn(role.word());
    for (Screen page : Pages.all()) {
      softly
          .assertThat(user.get(page.path() + "?site=" + NO_SITE).status())
          .as(page.path())
          .isEqualTo(!role.includes(page.role()) ? 403 : page.needsSite() ? 404 : 200);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anotherSiteAnswersAsOneThatDoesNotExist(Role role) {
    String before = hidden.api().get("/api/sites/" + hidden.name() + "/journal").text();
    Client program = program(stranger(role));
    for (Endpoint route : Product.endpoints().stream().filter(RightsIT::withinASite).toList()) {
      Client.Reply reply = call(program, route, hidden.name(), hiddenRun);
      String words = reply.text().replace(hidden.name(), NO_SITE);
      softly.assertThat(reply.status()).as(route.verb() + " " + route.path()).isEqualTo(404);
      softly
          .assertThat(words.replace("run " + hiddenRun, "run " + NO_RUN))
          .isEqualTo(call(program, route, NO_SITE, NO_RUN).text());
    }
    Client user = SERVER.loggedIn(stranger(role));
    for (Screen page : Pages.all().stream().filter(Screen::needsSite).toList()) {
      String address = hidden.page(page.path());
      int expected = role.includes(page.role()) ? 404 : 403;
      softly.assertThat(user.get(address).status()).as(address).isEqualTo(expected);
      softly.assertThat(user.postForm(address, Map.of()).status()).as(address).isEqualTo(expected);
    }
    user.postForm(hidden.page("/import/files"), Map.of())
        .expect(role.includes(Role.MANAGER) ? 404 : 403);
    assertThat(hidden.api().get("/api/sites/" + hidden.name() + "/journal").text())
        .isEqualTo(before);
  }

  @Test
  void noRouteOutsideASiteTellsOfAnother() {
    Client program = program(stranger(Role.ADMINISTRATOR));
    for (Endpoint route :
        Product.endpoints().stream().filter(each -> !withinASite(each)).toList()) {
      Client.Reply reply = call(program, route, "", "");
      softly
          .assertThat(reply.status())
          .as(route.verb() + " " + route.path())
          .isEqualTo(needed(route) == Role.ADMINISTRATOR ? 403 : 200);
      softly.assertThat(reply.text()).doesNotContain(hidden.name());
    }
    assertThat(program.get("/api/sites").json().findValuesAsString("site"))
        .containsExactlyInAnyOrderElementsOf(GuardedSites.names());
  }

  @Test
  void noPageOfTheirOwnSitesTellsOfAnotherEvenWhenAskedForItsRun() {
    Client user = SERVER.loggedIn(stranger(Role.ADMINISTRATOR));
    for (Page page : GuardedSites.pages()) {
      String address = page.address();
      String run = (address.contains("?") ? "&" : "?") + "run=" + hiddenRun;
      Client.Reply reply = user.get(address.contains("run=") ? address : address + run);
      boolean serverWide = !page.screen().needsSite() && page.screen().role() == Role.ADMINISTRATOR;
      softly.assertThat(reply.status()).as(address).isEqualTo(serverWide ? 403 : 200);
      softly.assertThat(reply.text().contains(hidden.name())).as(address).isFalse();
      softly.assertThat(reply.text().contains("href=\"/users\"")).as(address).isFalse();
    }
    Form restart = Form.allIn(user.get("/jobs")).get(0);
    assertThat(restart.with("verb", "restart").with("value", hiddenRun).post(user, "/jobs").text())
        .contains("There is no run " + hiddenRun);
  }

  @Test
  void aTokenWorksAtItsOwnSiteAndCountsOnlyThat() {
    String own = SmallSite.create().name();
    Map<String, Object> order = Map.of("name", own, "role", "manager", "sites", List.of(own));
    String token = SERVER.admin().post("/api/tokens", order).json().get("token").asString();
    SmallSite site =
        new SmallSite(own, SERVER.anonymous().with("Authorization", "Bearer " + token));

    site.api().post("/api/runs/" + site.release() + "/put-aways", "").expect(200);

    assertThat(site.stock()).contains("A1,");
    assertThat(site.api().get("/api/metrics").text())
        .contains("stackyard_runs{state=\"DONE\"} 1\n", own)
        .doesNotContain(hidden.name());
    site.api().importTables(own + "-new", Map.of("stock", site.stock())).expect(404);
  }

  @Test
  void aChangeOfSitesCountsAtOnceAndOutlastsAChangeOfRole() {
    Client admin = SERVER.admin();
    assertThat(addUser("mover", Role.VIEWER, List.of("guarded-stack")).expect(422).text())
        .contains("Did you mean", "guarded-stacks");
    addUser("mover", Role.VIEWER, hidden.name()).expect(422);
    addUser("mover", Role.VIEWER, List.of(hidden.name())).expect(201);
    Client user = SERVER.loggedIn("mover");
    user.get(hidden.page("/tables")).expect(200);

    admin.send("PUT", "/api/users/mover/sites", Map.of("sites", List.of())).expect(200);
    admin.send("PUT", "/api/users/mover/role", Map.of("role", "manager")).expect(200);
    admin.send("PUT", "/api/users/mover/sites", Map.of()).expect(422);
    user.get(hidden.page("/tables")).expect(404);
    assertThat(user.get("/").header("Location")).isEqualTo("/sites");
    assertThat(user.get("/sites").expect(200).text()).doesNotContain(hidden.name(), "id=\"new\"");

    admin.send("DELETE", "/api/users/mover/sites", "").expect(200);
    user.get(hidden.page("/tables")).expect(200);
  }
}
