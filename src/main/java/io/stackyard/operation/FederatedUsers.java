package io.stackyard.operation;

import io.stackyard.store.Account;
import io.stackyard.store.AccountStore;
import io.stackyard.store.Rights;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;

/**
 * Keeps an account for each user of single sign-on. It belongs to the provider's subject and not to
 * a name, which users can often choose, so nobody takes over another's account or journal entries.
 */
@ApplicationScoped
public class FederatedUsers {
  private static final String ACTOR = "(single sign-on)";

  /** One person, as the provider knows them. */
  public record Identity(String issuer, String subject) {
    String secret() {
      return Account.FEDERATED + Secrets.digest(issuer + " " + subject);
    }
  }

  @Inject AccountStore store;
  @Inject Clock clock;

  /**
   * Their account, with these rights. It keeps the name of their first login, and is empty if
   * another account has that name.
   */
  public Optional<Account> admit(Identity person, String claimedName, Rights rights) {
    String secret = person.secret();
    store.locked(
        () -> {
          Optional<Account> known = store.withSecret(secret);
          String name = known.map(Account::name).orElseGet(() -> Accounts.fitted(claimedName));
          if (known.map(user -> !user.rights().equals(rights)).orElse(store.find(name).isEmpty())) {
            store.put(new Account(name, false, rights, secret, ACTOR, clock.instant()));
          }
        });
    return store.withSecret(secret);
  }

  /** Removes their account, if they have one, which also ends their other logins. */
  public void dismiss(Identity person) {
    store.locked(() -> store.withSecret(person.secret()).ifPresent(store::remove));
  }
}
