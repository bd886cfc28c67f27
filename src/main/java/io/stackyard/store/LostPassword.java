package io.stackyard.store;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Sets a password without a login, for whoever holds the database itself. */
public final class LostPassword {
  private LostPassword() {}

  /** Says whether there is such a user with a password. */
  public static boolean replace(Home home, String user, String secret) throws SQLException {
    home.requireDatabase();
    try (HikariDataSource pool = Connections.open(home);
        Connection connection = pool.getConnection();
        PreparedStatement update =
            connection.prepareStatement(
                "UPDATE account SET secret = ?, changed_by = '(command)', changed_at = CURRENT_TIMESTAMP"
                    + " WHERE name = ? AND NOT token AND secret NOT LIKE ?")) {
      update.setString(1, secret);
      update.setString(2, user);
      update.setString(3, Account.FEDERATED + "%");
      return update.executeUpdate() == 1;
    }
  }
}
