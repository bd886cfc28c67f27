package io.stackyard.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.store.Rights;
import io.stackyard.store.Role;
import io.stackyard.store.SiteScope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignOnSettingsTest {
  private static SignOnSettings with(String variable, String value) {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "STACKYARD_OIDC_ISSUER", "https://id.example",
                "STACKYARD_OIDC_CLIENT_ID", "stackyard",
                "STACKYARD_OIDC_CLIENT_SECRET", "secret",
                "STACKYARD_OIDC_GROUPS", "all=viewer"));
    environment.put("STACKYARD_OIDC_" + variable, value);
    return SignOnSettings.from(environment).orElseThrow();
  }

  @Test
  void theHighestRoleHoldsOnlyWhereAGroupGrantsIt() {
    GroupRights groups =
        with("GROUPS", "staff=viewer; CN=North,DC=mill=manager:north; s = Manager: south 1, east;")
            .groups();

    assertThat(groups.of(Set.of("staff"))).contains(Rights.everywhere(Role.VIEWER));
    assertThat(groups.of(Set.of("staff", "CN=North,DC=mill")))
        .contains(new Rights(Role.MANAGER, SiteScope.of(List.of("north"))));
    assertThat(groups.of(Set.of("s", "CN=North,DC=mill")))
        .contains(new Rights(Role.MANAGER, SiteScope.of(List.of("east", "north", "south 1"))));
    assertThat(groups.of(Set.of("manager", "Staff"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "CLIENT_SECRET, '', also needs STACKYARD_OIDC_CLIENT_SECRET",
    "ISSUER, id.example, starts with https://",
    "GROUPS, planners, write GROUP=ROLE",
    "GROUPS, planners=manager:, write GROUP=ROLE",
    "GROUPS, a=viewer;b=boss, 'at \"b=boss\": \"boss\" is no role'"
  })
  void aMistakeIsNamed(String variable, String value, String words) {
    assertThatThrownBy(() -> with(variable, value)).hasMessageContaining(words);
  }

  @Test
  void emptyVariablesLeaveItOff() {
    assertThat(SignOnSettings.from(Map.of("STACKYARD_OIDC_ISSUER", " ", "HOME", "/"))).isEmpty();
  }
}
