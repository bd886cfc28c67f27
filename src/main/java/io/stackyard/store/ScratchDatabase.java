package io.stackyard.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;

/**
 * An H2 database that is built beside the real one, and takes its place in one step or not at all.
 */
final class ScratchDatabase implements AutoCloseable {
  private final Home home;

  /** Removes what a kill may have left under this name. */
  ScratchDatabase(Home real, String name) throws IOException {
    home = real.within(name);
    close();
  }

  Home home() {
    return home;
  }

  /** Neither may be open. The file keeps the permissions that an administrator gave it. */
  void replace(Home real) throws IOException {
    if (Files.exists(real.file()) && PathUtils.isPosix(real.file())) {
      Set<PosixFilePermission> permissions =
          new HashSet<>(Files.getPosixFilePermissions(real.file()));
      permissions.addAll(PosixFilePermissions.fromString("rw-------"));
      Files.setPosixFilePermissions(home.file(), permissions);
    }
    Disk.moveIn(home.file(), real.file());
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(home.folder())) {
      PathUtils.delete(home.folder());
    }
  }
}
