package io.stackyard.web;

import static io.stackyard.web.GuardedSites.pages;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Catalog;
import io.stackyard.store.Role;
import io.stackyard.testing.Client;
import io.stackyard.testing.Product;
import io.stackyard.testing.Server;
import io.stackyard.web.GuardedSites.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What holds for every page in a pages.txt and every route in the OpenAPI document. */
class GuardsIT {
  private static final Server SERVER = Server.shared();

  private record Route(String method, String path) {}

  private final SoftAssertions softly = new SoftAssertions();

  @BeforeAll
  static void addTheViewerAndTheSites() {
    SERVER.as("viewer");
    GuardedSites.names();
  }

  @AfterEach
  void report() {
    softly.assertAll();
  }

  private static List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : Product.openApi().get("paths").properties()) {
      String filled = path.getKey().replace("{site}", "guarded-stacks").replaceAll("\\{\\w+}", "1");
      path.getValue().propertyNames().stream()
          .filter(method -> filled.startsWith("/api/") && !method.equals("parameters"))
          .forEach(method -> routes.add(new Route(method.toUpperCase(Locale.ROOT), filled)));
    }
    assertThat(routes).hasSizeGreaterThan(40);
    return routes;
  }

  private static List<Route> changingRoutes() {
    return routes().stream().filter(route -> !route.method().equals("GET")).toList();
  }

  private static int status(Client client, Route route) {
    return client.send(route.method(), route.path(), "", new byte[0]).status();
  }

  @Test
  void withoutALoginOnlyHealthAndTheLoginPageAnswer() {
    Client nobody = SERVER.anonymous();
    List.of("/health", "/login", "/static/shell/base.css")
        .forEach(path -> nobody.get(path).expect(200));

    for (Route route : routes()) {
      softly.assertThat(status(nobody, route)).as(route.toString()).isEqualTo(401);
      softly
          .assertThat(status(nobody.with("Authorization", "Bearer sy_none"), route))
          .as(route.toString())
          .isEqualTo(401);
    }
    Stream.concat(
            pages().stream()
                .flatMap(page -> Stream.of(page.address(), page.screen().path() + ".xhtml")),
            Stream.of(
                "/",
                "/import/files",
                "/static/shell.js",
                "/static/shell/../shell.js",
                "/jakarta.faces.resource/core.js.xhtml?ln=primefaces"))
        .forEach(
            address -> {
              softly
                  .assertThat(nobody.get(address).header("Location"))
                  .as(address)
                  .startsWith("/login");
              softly
                  .assertThat(nobody.postForm(address, Map.of()).header("Location"))
                  .as(address)
                  .startsWith("/login");
            });
  }

  @Test
  void aViewerChangesNothingByRoute() {
    Client viewer = SERVER.as("viewer");
    // Advice is asked for by POST, but books nothing.
    for (Route route :
        changingRoutes().stream().filter(each -> !each.path().endsWith("/advice")).toList()) {
      softly.assertThat(status(viewer, route)).as(route.toString()).isEqualTo(403);
    }
    List.of("/api/users", "/api/tokens", "/api/backup")
        .forEach(path -> viewer.get(path).expect(403));
  }

  /** A viewer's page hides most buttons, so this posts those that an administrator sees. */
  @Test
  void aViewerChangesNothingByPage() {
    Client admin = SERVER.loggedIn("admin");
    Client viewer = SERVER.loggedIn("viewer");
    String before = everything();
    int refused = 0;
    for (Page page : pages()) {
      if (page.screen().role() != Role.VIEWER) {
        viewer.get(page.address()).expect(403);
        viewer.postForm(page.address(), Map.of()).expect(403);
        continue;
      }
      List<Form> own = Form.allIn(viewer.get(page.address()).expect(200));
      for (Form form : own.isEmpty() ? own : Form.allIn(admin.get(page.address()))) {
        for (String field : List.of("jakarta.faces.ViewState", "primefaces.nonce")) {
          form = form.with(field, own.get(0).fields().get(field));
        }
        Client.Reply reply = form.with("verb", "save").post(viewer, page.address());
        softly.assertThat(reply.status()).as(page.address() + " " + form.source()).isLessThan(500);
        refused += reply.text().contains("Your role does not allow this") ? 1 : 0;
      }
    }
    viewer.postForm("/import/files?site=guarded-stacks", Map.of()).expect(403);

    assertThat(everything()).isEqualTo(before);
    assertThat(refused).as("actions that reached their check of the role").isPositive();
  }

  private static String everything() {
    Stream<String> ofSites =
        Catalog.kinds().stream()
            .map(kind -> "/api/sites/guarded-" + kind.name())
            .flatMap(site -> Stream.of(site, site + "/journal", site + "/runs"));
    return Stream.concat(Stream.of("/api/users", "/api/tokens"), ofSites)
        .map(path -> SERVER.admin().get(path).expect(200).text())
        .collect(joining("\n"));
  }

  @Test
  void nothingIsTakenFromAnotherSitesPage() {
    Client admin = SERVER.loggedIn("admin");
    List<String> addresses =
        new ArrayList<>(List.of("/login", "/logout", "/import/files?site=guarded-stacks"));
    pages().forEach(page -> addresses.add(page.address()));
    Map.of(
            "Origin",
            "https://other.example",
            "Sec-Fetch-Site",
            "cross-site",
            "Referer",
            "https://other.example/")
        .forEach(
            (header, value) -> {
              for (String address : addresses) {
                softly
                    .assertThat(admin.with(header, value).postForm(address, Map.of()).status())
                    .as(address)
                    .isEqualTo(403);
              }
              for (Route route : changingRoutes()) {
                softly
                    .assertThat(status(SERVER.admin().with(header, value), route))
                    .as(route.toString())
                    .isEqualTo(403);
              }
            });
    for (Route route : changingRoutes()) {
      softly.assertThat(status(admin, route)).as(route + " with a cookie alone").isEqualTo(401);
    }
  }

  @Test
  void everyPageIsTranslatedAndLoadsOnlyFromItsOwnServer() {
    Client admin = SERVER.loggedIn("admin").with("Accept-Language", "de");
    Stream.concat(Stream.of("/login"), pages().stream().map(Page::address))
        .forEach(
            address -> {
              Client.Reply page = admin.get(address).expect(200);
              softly
                  .assertThat(page.header("Content-Security-Policy"))
                  .as(address)
                  .contains("default-src 'self'", "frame-ancestors 'none'")
                  .containsPattern("script-src 'self' 'nonce-[^' ]+' ?;");
              softly
                  .assertThat(
                      Pattern.compile("\\?\\?\\?\\S+|(src|href)=\"(https?:)?//\\S+")
                          .matcher(page.text())
                          .results()
                          .map(MatchResult::group))
                  .as(address)
                  .isEmpty();
              softly.assertThat(page.text().contains("<html lang=\"de\"")).as(address).isTrue();
              softly
                  .assertThat(page.headers().allValues("Set-Cookie"))
                  .as(address)
                  .allSatisfy(GuardsIT::isGuarded);
            });
  }

  @Test
  void cookiesAreHttpOnlyAndSameSiteAndBehindTlsAlsoSecure() {
    Map<String, String> login =
        Map.of("name", "admin", "password", Server.PASSWORD, "next", "//other.example/");
    Client.Reply plain = SERVER.anonymous().postForm("/login", login);
    Client proxy =
        SERVER
            .anonymous()
            .with("X-Forwarded-Proto", "https")
            .with("Origin", SERVER.url("").replace("http:", "https:"));
    Client.Reply secure = proxy.postForm("/login", login).expect(303);

    for (Client.Reply reply :
        List.of(plain, secure, SERVER.anonymous().get("/login?language=it"))) {
      assertThat(reply.headers().allValues("Set-Cookie"))
          .isNotEmpty()
          .allSatisfy(GuardsIT::isGuarded);
    }
    assertThat(plain.header("Set-Cookie")).doesNotContain("Secure");
    assertThat(secure.header("Set-Cookie")).contains("Secure");
    assertThat(secure.header("Location")).isEqualTo("/");
  }

  private static void isGuarded(String cookie) {
    assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
  }
}
