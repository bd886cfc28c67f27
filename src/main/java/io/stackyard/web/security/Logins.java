package io.stackyard.web.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.operation.Accounts;
import io.stackyard.operation.DriverPass;
import io.stackyard.operation.Secrets;
import io.stackyard.store.Account;
import io.stackyard.store.Role;
import io.stackyard.web.ForbiddenException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells who stands behind a password, a token or a session. */
@ApplicationScoped
public class Logins implements IdentityStore {
  private static final String SESSION = Logins.class.getName();
  private static final int MOST_REMEMBERED = 1000;

  // The provider tells of a lost group only at a login, so even a busy session must end.
  private static final Duration LONGEST_SIGN_ON = Duration.ofHours(12);

  record Password(String name, String password, String address) implements Credential {}

  record Token(String token) implements Credential {}

  /** It holds while the user exists with the same password, and at most until its end. */
  record Session(String name, String secret, Instant end) implements Credential, Serializable {}

  /** A handheld's request to the API, for the driver that its pass names. */
  record Handheld(Session login, DriverPass pass, String path) implements Credential {}

  @Inject Accounts accounts;
  @Inject Clock clock;
  private final LoginDelay delay = new LoginDelay(Clock.systemUTC());

  // A program sends its password with every call, and bcrypt takes a tenth of a second.
  private final Cache<String, Boolean> verified =
      Caffeine.newBuilder()
          .maximumSize(MOST_REMEMBERED)
          .expireAfterWrite(Duration.ofMinutes(15))
          .build();

  @Override
  public CredentialValidationResult validate(Credential credential) {
    if (credential instanceof Handheld device) {
      return account(device.login())
          .map(sender -> driving(sender, device))
          .orElse(CredentialValidationResult.INVALID_RESULT);
    }
    return account(credential)
        .map(
            account ->
                new CredentialValidationResult(
                    new Caller(account.name(), account.rights().sites()), groups(account.role())))
        .orElse(CredentialValidationResult.INVALID_RESULT);
  }

  /** It may do what both accounts may, and no more than an operator. */
  private CredentialValidationResult driving(Account sender, Handheld device) {
    DriverPass pass = device.pass();
    Account driver =
        pass.name().equals(sender.name())
            ? sender
            : accounts
                .findUser(pass.name())
                .filter(other -> pass.isOf(other, clock.instant()))
                .filter(other -> device.path().startsWith("/api/sites/" + pass.site() + "/"))
                .orElseThrow(() -> new ForbiddenException(Role.OPERATOR));
    Role role = Collections.min(List.of(sender.role(), driver.role(), Role.OPERATOR));
    return new CredentialValidationResult(
        new Caller(driver.name(), sender.rights().sites()), groups(role));
  }

  private Optional<Account> account(Credential credential) {
    if (credential instanceof Password typed) {
      return withPassword(typed.name(), typed.password(), typed.address());
    }
    if (credential instanceof Token shown) {
      return accounts.findToken(shown.token());
    }
    return credential instanceof Session session && clock.instant().isBefore(session.end())
        ? accounts.findUser(session.name()).filter(user -> user.secret().equals(session.secret()))
        : Optional.empty();
  }

  private static Set<String> groups(Role role) {
    return Stream.of(Role.values())
        .filter(role::includes)
        .map(Role::word)
        .collect(Collectors.toSet());
  }

  /** The user, if that is their password and they need not wait. */
  public Optional<Account> withPassword(String name, String password, HttpServletRequest request) {
    return withPassword(name, password, Requests.address(request));
  }

  private Optional<Account> withPassword(String name, String password, String address) {
    Optional<Account> user = accounts.findUser(name).filter(found -> !found.federated());
    return delay.passes(who(name, address), password, () -> matches(user, password))
        ? user
        : Optional.empty();
  }

  private boolean matches(Optional<Account> user, String password) {
    if (user.isEmpty()) {
      // As slow as a real check, so that the time does not tell which names exist.
      Secrets.hash(password);
      return false;
    }
    String pair = Secrets.digest(user.get().secret() + password);
    if (verified.getIfPresent(pair) != null) {
      return true;
    }
    boolean right = Secrets.matches(password, user.get().secret());
    if (right) {
      verified.put(pair, true);
    }
    return right;
  }

  long secondsToWait(String name, String address) {
    return delay.secondsToWait(who(name, address));
  }

  private static String who(String name, String address) {
    return address + " " + Accounts.spelt(name);
  }

  /** Keeps the user logged in, under a new session id. */
  public void remember(HttpServletRequest request, Account user) {
    HttpSession session = request.getSession();
    request.changeSessionId();
    Instant end = user.federated() ? clock.instant().plus(LONGEST_SIGN_ON) : Instant.MAX;
    session.setAttribute(SESSION, new Session(user.name(), user.secret(), end));
  }

  boolean isFederated(HttpServletRequest request) {
    return remembered(request).flatMap(this::account).filter(Account::federated).isPresent();
  }

  static Optional<Session> remembered(HttpServletRequest request) {
    return Optional.ofNullable(request.getSession(false))
        .map(session -> (Session) session.getAttribute(SESSION));
  }
}
