package io.stackyard.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class NativeSolversTest {
  @Test
  void everyLibraryThatOrToolsShipsForWindowsIsLoaded() throws IOException {
    URL library = getClass().getResource("/ortools-win32-x86-64/jniortools.dll");
    JarURLConnection connection = (JarURLConnection) library.openConnection();
    connection.setUseCaches(false);

    try (JarFile jar = connection.getJarFile()) {
      assertThat(
              jar.stream()
                  .map(JarEntry::getName)
                  .filter(name -> name.endsWith(".dll") && !name.endsWith("jniortools.dll"))
                  .map(name -> name.replaceAll(".*/|\\.dll", "")))
          .containsExactlyInAnyOrderElementsOf(NativeSolvers.NEEDED_ON_WINDOWS);
    }
  }
}
