package io.stackyard.operation;

import io.stackyard.store.Account;
import io.stackyard.store.AccountStore;
import io.stackyard.store.Rights;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Adds, changes and removes users and API tokens. They share one set of names. */
@ApplicationScoped
public class Accounts {
  public static final int SHORTEST_PASSWORD = 8;
  private static final int LONGEST_NAME = 64;
  private static final int TOKEN_LENGTH = 48;
  // Without a colon, which HTTP Basic cannot carry, or brackets, which mark the journal's own
  // actors.
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");

  @Inject AccountStore store;
  @Inject Sites sites;
  @Inject Clock clock;

  /** Names are kept in lower case, so that a login need not match the case. */
  public static String spelt(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** The nearest allowed name to one that an identity provider has given. */
  static String fitted(String name) {
    String fitted = spelt(name).replaceAll("[^\\p{L}\\p{N}._@-]", "-").replaceFirst("^[._@-]+", "");
    return fitted.isEmpty() ? "user" : StringUtils.left(fitted, LONGEST_NAME);
  }

  public static String madeUpPassword() {
    return Secrets.random(2 * SHORTEST_PASSWORD);
  }

  public List<Account> users() {
    return store.all().stream().filter(account -> !account.token()).toList();
  }

  public List<Account> tokens() {
    return store.all().stream().filter(Account::token).toList();
  }

  public Optional<Account> findUser(String name) {
    return store.find(spelt(name)).filter(account -> !account.token());
  }

  public Optional<Account> findToken(String token) {
    return store.withSecret(Secrets.digest(token)).filter(Account::token);
  }

  public Account user(String name) {
    return findUser(name)
        .orElseThrow(() -> new MissingException(Refusal.NO_SUCH_USER.message(name)));
  }

  /** Adds {@code admin} to a database without users, and says whether it did. */
  public boolean addFirstUser(Supplier<String> password) {
    if (!users().isEmpty()) {
      return false;
    }
    try {
      add(
          "admin",
          false,
          Rights.everywhere(Role.ADMINISTRATOR),
          Secrets.hash(password.get()),
          "(first start)");
      return true;
    } catch (RuntimeException e) {
      if (users().isEmpty()) {
        throw e;
      }
      // Another node was quicker.
      return false;
    }
  }

  public void addUser(String name, Rights rights, String password, String actor) {
    add(name, false, checked(rights), hashed(password), actor);
  }

  /** Returns the token, which is not kept and cannot be shown again. */
  public String addToken(String name, Rights rights, String actor) {
    String token = "sy_" + Secrets.random(TOKEN_LENGTH);
    add(name, true, checked(rights), Secrets.digest(token), actor);
    return token;
  }

  private void add(String typed, boolean token, Rights rights, String secret, String actor) {
    String name = spelt(typed);
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(Refusal.BAD_ACCOUNT_NAME.message(typed));
    }
    store.locked(
        () -> {
          if (store.find(name).isPresent()) {
            throw new ConflictException(Refusal.ACCOUNT_EXISTS.message(name));
          }
          store.put(new Account(name, token, rights, secret, actor, clock.instant()));
        });
  }

  /** Changes a user's rights, unless the user has changed since the moment that the actor saw. */
  public void setRights(String name, Instant seen, Rights rights, String actor) {
    checked(rights);
    store.locked(
        () -> {
          Account user = localUser(name);
          if (!user.changedAt().equals(seen)) {
            throw new ConflictException(Refusal.ACCOUNT_OVERTAKEN.message(user.changedBy(), name));
          }
          if (!rights.coverTheServer()) {
            keepAnAdministratorBeside(user);
          }
          store.put(new Account(user.name(), false, rights, user.secret(), actor, clock.instant()));
        });
  }

  /** Also ends every login of that user. */
  public void setPassword(String name, String password, String actor) {
    String secret = hashed(password);
    store.locked(
        () -> {
          Account user = localUser(name);
          store.put(new Account(user.name(), false, user.rights(), secret, actor, clock.instant()));
        });
  }

  public void removeUser(String name) {
    store.locked(
        () -> {
          keepAnAdministratorBeside(user(name));
          store.remove(user(name));
        });
  }

  public void removeToken(String name) {
    store.locked(
        () ->
            store.remove(
                store
                    .find(spelt(name))
                    .filter(Account::token)
                    .orElseThrow(() -> new MissingException(Refusal.NO_SUCH_TOKEN.message(name)))));
  }

  private Account localUser(String name) {
    Account user = user(name);
    if (user.federated()) {
      throw new ConflictException(Refusal.FEDERATED_USER.message(user.name()));
    }
    return user;
  }

  /** One with a password and all sites, who gets in also when the identity provider is down. */
  private void keepAnAdministratorBeside(Account user) {
    if (users().stream()
        .filter(other -> !other.name().equals(user.name()) && !other.federated())
        .noneMatch(other -> other.rights().coverTheServer())) {
      throw new ConflictException(Refusal.LAST_ADMINISTRATOR.message(user.name()));
    }
  }

  private Rights checked(Rights rights) {
    List<String> known = sites.all().stream().map(Site::name).toList();
    for (String site : Objects.requireNonNullElse(rights.sites().names(), List.<String>of())) {
      if (!known.contains(site)) {
        throw new BadInputException(
            Refusal.RIGHTS_FOR_NO_SITE.message(
                site, Names.didYouMean(site, known, Refusal.CREATE_SITE_FIRST.message())));
      }
    }
    return rights;
  }

  private static String hashed(String password) {
    if (password.length() < SHORTEST_PASSWORD) {
      throw new BadInputException(Refusal.SHORT_PASSWORD.message(SHORTEST_PASSWORD));
    }
    return Secrets.hash(password);
  }
}
