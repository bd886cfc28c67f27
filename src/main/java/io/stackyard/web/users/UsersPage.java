package io.stackyard.web.users;

import io.stackyard.operation.Accounts;
import io.stackyard.store.Account;
import io.stackyard.store.Role;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes users and API tokens. {@code ?user=} opens one user. */
@Named
@RequestScoped
public class UsersPage {
  @Inject Accounts accounts;
  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;

  private String newToken = "";

  public List<Account> getUsers() {
    return sorted(accounts.users());
  }

  public List<Account> getTokens() {
    return sorted(accounts.tokens());
  }

  private static List<Account> sorted(List<Account> all) {
    return all.stream().sorted(Comparator.comparing(Account::name, NaturalOrder.NAMES)).toList();
  }

  public @Nullable Account getChosen() {
    return accounts.findUser(chosenName()).orElse(null);
  }

  private String chosenName() {
    return visit.here().query().getOrDefault("user", "");
  }

  public List<Role> getRoles() {
    return List.of(Role.values());
  }

  public Input roleField(String chosen) {
    List<Input.Choice> choices =
        getRoles().stream()
            .map(role -> new Input.Choice(role.word(), texts.of("role." + role.word())))
            .toList();
    return Input.choice("role", texts.of("users.role"), chosen, choices);
  }

  public int getShortestPassword() {
    return Accounts.SHORTEST_PASSWORD;
  }

  public void addUser() {
    String name = visit.parameter("name");
    accounts.addUser(name, role("role"), visit.parameter("password"), visit.administrator());
    done("users.added", Accounts.spelt(name));
  }

  public void setRole() {
    accounts.setRole(chosenName(), role("seen"), role("role"), visit.administrator());
    done("users.saved", chosenName());
  }

  public void setPassword() {
    accounts.setPassword(chosenName(), visit.parameter("password"), visit.administrator());
    done("users.saved", chosenName());
  }

  public void removeUser() {
    visit.administrator();
    accounts.removeUser(chosenName());
    done("users.removed", chosenName());
  }

  public void addToken() {
    newToken = accounts.addToken(visit.parameter("name"), role("role"), visit.administrator());
  }

  /** Only in the answer to the request that made it. */
  public String getNewToken() {
    return newToken;
  }

  public void removeToken() {
    visit.administrator();
    accounts.removeToken(visit.parameter("value"));
    done("users.removed", visit.parameter("value"));
  }

  private Role role(String field) {
    return Role.named(visit.parameter(field));
  }

  private void done(String message, String name) {
    answer.tell(message, name);
    answer.go(visit.here().without("user"));
  }
}
