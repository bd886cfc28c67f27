package io.stackyard.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.hibernate.LockMode;

/** Keeps users and API tokens. */
@ApplicationScoped
public class AccountStore {
  @Inject Database database;

  public List<Account> all() {
    return accounts("from AccountRow order by name");
  }

  public Optional<Account> find(String name) {
    return database.call(
        session ->
            Optional.ofNullable(session.find(AccountRow.class, name)).map(AccountRow::account));
  }

  public Optional<Account> withSecret(String secret) {
    return accounts("from AccountRow where secret = ?1", secret).stream().findFirst();
  }

  private List<Account> accounts(String query, Object... values) {
    return database.select(Page.ALL, query, AccountRow.class, values).stream()
        .map(AccountRow::account)
        .toList();
  }

  /** Does the work in one transaction, while nobody else can change an account. */
  public void locked(Runnable work) {
    database.run(
        session -> {
          session
              .createSelectionQuery("from AccountRow order by name", AccountRow.class)
              .setHibernateLockMode(LockMode.PESSIMISTIC_WRITE)
              .getResultList();
          work.run();
        });
  }

  public void put(Account account) {
    database.run(session -> session.merge(AccountRow.of(account)));
  }

  public void remove(Account account) {
    database.run(session -> session.remove(session.find(AccountRow.class, account.name())));
  }
}
