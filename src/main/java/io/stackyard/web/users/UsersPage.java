package io.stackyard.web.users;

import io.stackyard.operation.Accounts;
import io.stackyard.operation.Sites;
import io.stackyard.store.Account;
import io.stackyard.store.Rights;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.store.SiteScope;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import io.stackyard.web.parts.NaturalOrder;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes users and API tokens. {@code ?user=} opens one user. */
@Named
@RequestScoped
public class UsersPage {
  @Inject Accounts accounts;
  @Inject Sites sites;
  @Inject HttpServletRequest request;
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

  public List<String> getSites() {
    return sites.all().stream().map(Site::name).sorted(NaturalOrder.NAMES).toList();
  }

  public String sitesOf(Account account) {
    List<String> names = account.rights().sites().names();
    if (names == null) {
      return texts.of("users.sites.all");
    }
    return names.isEmpty() ? texts.of("users.sites.none") : String.join(", ", names);
  }

  public int getShortestPassword() {
    return Accounts.SHORTEST_PASSWORD;
  }

  public void addUser() {
    String name = visit.parameter("name");
    accounts.addUser(name, rights(), visit.parameter("password"), visit.administrator());
    done("users.added", Accounts.spelt(name));
  }

  public void setRights() {
    Instant seen = Instant.parse(visit.parameter("seen"));
    accounts.setRights(chosenName(), seen, rights(), visit.administrator());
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
    newToken = accounts.addToken(visit.parameter("name"), rights(), visit.administrator());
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

  private Rights rights() {
    String[] ticked =
        Objects.requireNonNullElse(request.getParameterValues("sites"), new String[0]);
    return new Rights(
        Role.named(visit.parameter("role")),
        visit.parameter("scope").equals("all") ? SiteScope.ALL : SiteScope.of(List.of(ticked)));
  }

  private void done(String message, String name) {
    answer.tell(message, name);
    answer.go(visit.here().without("user"));
  }
}
