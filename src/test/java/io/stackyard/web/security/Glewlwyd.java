package io.stackyard.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.testing.Await;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Glewlwyd, an OpenID Connect provider from Debian, on a loopback port with a new database. */
final class Glewlwyd implements AutoCloseable {
  static final String CLIENT = "stackyard";
  static final String SECRET = "the client's secret";

  private static final Path SCHEMA =
      Path.of("/usr/share/dbconfig-common/data/glewlwyd/install/sqlite3");
  private static final String PASSWORD = "at the provider";
  private static final String CONFIGURATION =
      """
      port=%1$d
      bind_address="127.0.0.1"
      external_url="http://127.0.0.1:%1$d"
      login_url="login.html"
      api_prefix="api"
      log_mode="console"
      log_level="INFO"
      cookie_secure=0
      session_key="glewlwyd"
      admin_scope="g_admin"
      profile_scope="g_profile"
      hash_algorithm="SHA512"
      user_module_path="/usr/lib/glewlwyd/user"
      user_middleware_module_path="%2$s"
      client_module_path="/usr/lib/glewlwyd/client"
      user_auth_scheme_module_path="/usr/lib/glewlwyd/scheme"
      plugin_module_path="/usr/lib/glewlwyd/plugin"
      database={ type="sqlite3" path="%3$s" };
      """;
  private static final String USER_STORE =
      """
      {"module": "database", "name": "database", "display_name": "Users", "order_rank": 0, "readonly": false,
       "parameters": {"use-glewlwyd-connection": true, "pbkdf2-iterations": 1000, "data-format": {
         "groups": {"multiple": true, "read": true, "write": true},
         "nickname": {"multiple": false, "read": true, "write": true}}}}
      """;
  private static final String OPENID =
      """
      {"module": "oidc", "name": "oidc", "display_name": "OpenID Connect", "parameters": {
        "iss": %s, "jwt-type": "rsa", "jwt-key-size": "256", "key": %s, "cert": %s, "jwks-show": true,
        "access-token-duration": 3600, "refresh-token-duration": 3600, "code-duration": 600,
        "auth-type-code-enabled": true, "auth-type-refresh-enabled": true, "subject-type": "public",
        "allowed-scope": ["openid", "profile"],
        "claims": [{"name": "groups", "user-property": "groups", "mandatory": true},
                   {"name": "preferred_username", "user-property": "nickname", "mandatory": true}]}}
      """;

  private final String api;
  private final Process process;
  private final UserAgent administrator = new UserAgent();

  Glewlwyd(Path folder) throws IOException, GeneralSecurityException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    api = "http://127.0.0.1:" + port + "/api";
    assertThat(SCHEMA).as("Debian's glewlwyd, which scripts/test installs").exists();
    Path database = folder.resolve("glewlwyd.db");
    Process sqlite =
        new ProcessBuilder("sqlite3", "-cmd", "pragma synchronous=off", database.toString())
            .redirectInput(SCHEMA.toFile())
            .start();
    assertThat(sqlite.onExit().join().exitValue()).isZero();
    Path noModules = Files.createDirectory(folder.resolve("middleware"));
    Path configuration =
        Files.writeString(
            folder.resolve("glewlwyd.conf"), CONFIGURATION.formatted(port, noModules, database));
    process =
        new ProcessBuilder("glewlwyd", "--config-file=" + configuration)
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target", "glewlwyd.log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    Await.until("Glewlwyd to start", () -> administrator.reaches(api + "/auth/scheme"));
    configure();
  }

  private void configure() throws GeneralSecurityException {
    // The login that a new Glewlwyd database comes with.
    administrator.send("POST", api + "/auth/", Map.of("username", "admin", "password", "password"));
    administrator.send("PUT", api + "/mod/user/database", Json.MAPPER.readTree(USER_STORE));
    administrator.send("PUT", api + "/mod/user/database/reset", Map.of());
    administrator.send(
        "POST", api + "/scope/", Map.of("name", "profile", "password_required", true));
    KeyPairGenerator rsa = KeyPairGenerator.getInstance("RSA");
    rsa.initialize(2048);
    KeyPair keys = rsa.generateKeyPair();
    String plugin =
        OPENID.formatted(
            Json.write(issuer()),
            pem("PRIVATE", keys.getPrivate()),
            pem("PUBLIC", keys.getPublic()));
    administrator.send("POST", api + "/mod/plugin/", Json.MAPPER.readTree(plugin));
  }

  private static String pem(String kind, Key key) {
    String base64 = Base64.getMimeEncoder().encodeToString(key.getEncoded());
    return Json.write(
        "-----BEGIN " + kind + " KEY-----\n" + base64 + "\n-----END " + kind + " KEY-----\n");
  }

  String issuer() {
    return api + "/oidc";
  }

  void addClient(String redirect) {
    administrator.send(
        "POST",
        api + "/client/",
        Map.of(
            "client_id", CLIENT,
            "confidential", true,
            "client_secret", SECRET,
            "redirect_uri", List.of(redirect),
            "authorization_type", List.of("code"),
            "token_endpoint_auth_method", List.of("client_secret_post"),
            "scope", List.of()));
  }

  void addUser(String user, String shownName, String... groups) {
    administrator.send("POST", api + "/user/", profile(user, shownName, groups));
  }

  void changeUser(String user, String shownName, String... groups) {
    administrator.send("PUT", api + "/user/" + user, profile(user, shownName, groups));
  }

  private static Map<String, Object> profile(String user, String shownName, String... groups) {
    return Map.of(
        "username",
        user,
        "password",
        PASSWORD,
        "enabled",
        true,
        "scope",
        List.of("openid", "profile"),
        "nickname",
        shownName,
        "groups",
        List.of(groups));
  }

  /** Does what its login page does, and returns where it then sends the browser. */
  String logIn(UserAgent browser, String user, String authorization) {
    assertThat(browser.location(authorization)).contains("/login.html");
    browser.send("POST", api + "/auth/", Map.of("username", user, "password", PASSWORD));
    browser.send("PUT", api + "/auth/grant/" + CLIENT, Map.of("scope", "openid profile"));
    return browser.location(authorization + "&g_continue");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
