package io.stackyard.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Single sign-on against a real provider. */
class SignOnIT {
  @TempDir static Path folder;
  private static Glewlwyd provider;
  private static Server server;

  @BeforeAll
  static void start() throws IOException, GeneralSecurityException {
    provider = new Glewlwyd(folder);
    server =
        Server.of("serve", Databases.folder())
            .with("STACKYARD_OIDC_ISSUER", provider.issuer())
            .with("STACKYARD_OIDC_CLIENT_ID", Glewlwyd.CLIENT)
            .with("STACKYARD_OIDC_CLIENT_SECRET", Glewlwyd.SECRET)
            .with("STACKYARD_OIDC_GROUPS", "planners=manager:north; auditors=viewer")
            .start();
    provider.addClient(server.url("/login/openid"));
    server.admin().importFolder("north", Samples.of("stacks")).expect(200);
    server.admin().importFolder("south", Samples.of("stacks")).expect(200);
  }

  @AfterAll
  static void stop() {
    server.close();
    provider.close();
  }

  /** The address at which the provider sends the browser back, with its code. */
  private static String callback(UserAgent browser, String user) {
    String start = server.url("/login/openid?next=%2Ftables%3Fsite%3Dnorth");
    return provider.logIn(browser, user, browser.location(start));
  }

  private static String signOn(UserAgent browser, String user) {
    return browser.location(callback(browser, user));
  }

  private static int status(UserAgent browser, String path) {
    return browser.get(server.url(path)).statusCode();
  }

  @Test
  void groupsGiveTheRoleAndTheSitesAtEachLogin() {
    provider.addUser("u1", "Anna", "planners", "administrator");
    UserAgent office = new UserAgent();

    assertThat(signOn(office, "u1")).isEqualTo("/tables?site=north");
    assertThat(status(office, "/import?site=north")).isEqualTo(200);
    assertThat(status(office, "/tables?site=south")).isEqualTo(404);
    assertThat(status(office, "/users")).isEqualTo(403);
    assertThat(office.get(server.url("/account")).body()).contains("anna", "single sign-on");

    provider.changeUser("u1", "Anna Rossi", "auditors");
    signOn(new UserAgent(), "u1");
    assertThat(status(office, "/import?site=north")).isEqualTo(403);
    assertThat(status(office, "/tables?site=south")).isEqualTo(200);

    provider.changeUser("u1", "Anna Rossi", "canteen");
    assertThat(signOn(new UserAgent(), "u1")).contains("signOn=noGroup");
    assertThat(status(office, "/sites")).isEqualTo(303);
  }

  @Test
  void aNameFromTheProviderOpensNoLocalAccountAndNoPasswordOpensTheirs() {
    provider.addUser("u2", "admin", "auditors");
    UserAgent browser = new UserAgent();
    assertThat(signOn(browser, "u2")).contains("signOn=nameTaken");
    assertThat(status(browser, "/sites")).isEqualTo(303);

    provider.changeUser("u2", "bruno", "auditors");
    assertThat(signOn(browser, "u2")).isEqualTo("/tables?site=north");
    server.anonymous().basic("bruno", "").get("/api/sites").expect(401);
    Client admin = server.admin();
    admin.send("PUT", "/api/users/bruno/password", Map.of("password", "long enough")).expect(409);
    admin.send("PUT", "/api/users/bruno/role", Map.of("role", "manager")).expect(409);
  }

  @Test
  void aCodeCountsOnceAndOnlyInTheBrowserThatAskedForIt() {
    provider.addUser("u3", "carla", "auditors");
    UserAgent browser = new UserAgent();
    String callback = callback(browser, "u3");
    UserAgent other = new UserAgent();
    assertThat(other.location(callback)).contains("signOn=failed");
    other.location(server.url("/login/openid"));
    assertThat(other.location(callback)).contains("signOn=failed");
    assertThat(status(other, "/sites")).isEqualTo(303);
    String wrongCode = callback(other, "u3").replaceFirst("code=", "code=x");
    assertThat(other.location(wrongCode)).contains("signOn=failed");

    assertThat(browser.location(callback)).isEqualTo("/tables?site=north");
    assertThat(browser.location(callback)).contains("signOn=failed");
    assertThat(status(browser, "/sites")).isEqualTo(200);
  }

  @Test
  void afterALogoutTheProviderAsksWhoIsThere() {
    provider.addUser("u4", "dario", "auditors");
    UserAgent handheld = new UserAgent();
    signOn(handheld, "u4");

    assertThat(new UserAgent().location(server.url("/login/openid")))
        .doesNotContain("prompt=login");
    handheld.locationAfterPost(server.url("/logout"));

    assertThat(handheld.location(server.url("/handheld"))).startsWith("/login");
    assertThat(handheld.location(server.url("/login/openid?next=/handheld")))
        .contains("prompt=login");
  }

  @Test
  void theLoginPageOffersBothWaysAndTokensKeepWorking() {
    Browser browser = Browser.anonymous(server).open("/login?signOn=noGroup").screenshot("sign-on");
    assertThat(browser.text("main")).contains("Log in with your company account", "in no group");
    assertThat(browser.logIn("admin", Server.PASSWORD).text("main")).contains("north", "south");

    Map<String, String> order = Map.of("name", "erp", "role", "viewer");
    String token = server.admin().post("/api/tokens", order).json().get("token").asString();
    server.anonymous().with("Authorization", "Bearer " + token).get("/api/sites").expect(200);
  }

  @Test
  void withoutAProviderThereIsNoTraceOfIt() {
    Client nobody = Server.shared().anonymous();
    assertThat(nobody.get("/login?signOn=failed").text()).doesNotContain("company account");
    nobody.get("/login/openid").expect(404);
  }
}
