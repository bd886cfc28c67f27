package io.stackyard.store;

/** What an account may do, and where. */
public record Rights(Role role, SiteScope sites) {
  public static Rights everywhere(Role role) {
    return new Rights(role, SiteScope.ALL);
  }

  public boolean coverTheServer() {
    return role == Role.ADMINISTRATOR && !sites.limited();
  }
}
