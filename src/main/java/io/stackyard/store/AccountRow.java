package io.stackyard.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "account")
class AccountRow {
  @Id String name;
  boolean token;

  @Enumerated(EnumType.STRING)
  Role role;

  String secret;
  String changedBy;
  Instant changedAt;

  static AccountRow of(Account account) {
    AccountRow row = new AccountRow();
    row.name = account.name();
    row.token = account.token();
    row.role = account.role();
    row.secret = account.secret();
    row.changedBy = account.changedBy();
    row.changedAt = account.changedAt();
    return row;
  }

  Account account() {
    return new Account(name, token, role, secret, changedBy, changedAt);
  }
}
