package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UsersIT {
  private final Server server = Server.shared();

  private int statusOf(String user, String password) {
    return server.anonymous().basic(user, password).get("/api/users").status();
  }

  @Test
  void anAdministratorAddsPromotesAndRemovesAUser() {
    Browser browser = Browser.as("admin").open("/users");
    browser.fill("User name", "Users-One").fill("Password", "short").press("Add the user");
    assertThat(browser.text("#messages")).contains("at least 8");
    browser.fill("Password", "long enough").press("Add the user");
    assertThat(statusOf("users-one", "long enough")).isEqualTo(403);

    browser.press("users-one").screenshot("users-one").checkAccessibility();
    browser.type("#promote select", "Administrator").press("Set the rights");
    assertThat(statusOf("users-one", "long enough")).isEqualTo(200);

    browser.press("users-one").fill("New password", "another one").press("Set it");
    assertThat(statusOf("users-one", "long enough")).isEqualTo(401);
    assertThat(statusOf("users-one", "another one")).isEqualTo(200);

    browser.press("users-one").press("Remove").press("Yes, remove users-one");
    assertThat(statusOf("users-one", "another one")).isEqualTo(401);
  }

  @Test
  void usersAndTokensAreLimitedToTheTickedSites() {
    String site = SmallSite.create().name();
    String tick = " [name=sites][value='" + site + "']";
    Browser browser = Browser.as("admin").open("/users");
    browser.fill("User name", "users-few").fill("Password", Server.PASSWORD);
    browser.click("#new [value=some]").click("#new" + tick).press("Add the user");
    Client user = server.anonymous().basic("users-few", Server.PASSWORD);
    assertThat(sitesOf(user)).containsExactly(site);

    browser.press("users-few").screenshot("users-sites").checkAccessibility();
    assertThat(browser.find("#promote" + tick).isSelected()).isTrue();
    browser.click("#promote" + tick).press("Set the rights");
    assertThat(sitesOf(user)).isEmpty();

    browser.press("users-few");
    server.admin().send("PUT", "/api/users/users-few/role", Map.of("role", "operator")).expect(200);
    browser.click("#promote [name=scope][value=all]").press("Set the rights");
    assertThat(browser.text("#messages")).contains("meanwhile");
    assertThat(sitesOf(user)).isEmpty();

    browser.open("/users").fill("Name of the program", "users-erp").click("#tokens [value=some]");
    browser.click("#tokens" + tick).press("Create a token");
    assertThat(
            sitesOf(server.anonymous().with("Authorization", "Bearer " + browser.text(".secret"))))
        .containsExactly(site);
  }

  private static List<String> sitesOf(Client caller) {
    return caller.get("/api/sites").expect(200).json().findValuesAsString("site");
  }

  @Test
  void aTokenIsShownOnceAndWorksUntilItIsRevoked() {
    Browser browser = Browser.as("admin").open("/users");
    browser.fill("Name of the program", "0-erp").press("Create a token").screenshot("users-token");
    Client program = server.anonymous().with("Authorization", "Bearer " + browser.text(".secret"));
    program.get("/api/sites").expect(200);

    assertThat(browser.open("/users").all(".secret")).isEmpty();
    browser.press("Revoke").press("Yes, revoke 0-erp");
    program.get("/api/sites").expect(401);
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndEndsOtherLogins() {
    server
        .admin()
        .post(
            "/api/users",
            Map.of("name", "users-own", "role", "viewer", "password", Server.PASSWORD))
        .expect(201);
    Client elsewhere = server.loggedIn("users-own");
    Browser browser =
        Browser.anonymous(server).open("/account").logIn("users-own", Server.PASSWORD);

    browser
        .fill("Present password", "a guess")
        .fill("New password", "a new secret")
        .fill("New password, again", "a new secret");
    assertThat(browser.press("Change the password").text("#messages")).contains("wrong");
    elsewhere.get("/sites").expect(200);
    browser
        .screenshot("account")
        .checkAccessibility()
        .fill("Present password", Server.PASSWORD)
        .press("Change the password");

    assertThat(browser.text("#messages")).contains("was changed");
    elsewhere.get("/sites").expect(303);
    server.anonymous().basic("users-own", "a new secret").get("/api/sites").expect(200);
  }
}
