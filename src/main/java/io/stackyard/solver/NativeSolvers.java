package io.stackyard.solver;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads SCIP and GLOP from OR-Tools on first use. The libraries are unpacked once, into the user's
 * cache. OR-Tools' own loader unpacks them at every start, into a folder that a kill leaves behind.
 */
public final class NativeSolvers {
  private static final String LIBRARY = System.mapLibraryName("jniortools");

  /** Windows does not look beside a library for those that it needs. This is OR-Tools' order. */
  static final List<String> NEEDED_ON_WINDOWS =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean loaded;

  private NativeSolvers() {}

  public static synchronized void load() {
    if (loaded) {
      return;
    }
    if (!loadFromCache()) {
      Loader.loadNativeLibraries();
    }
    loaded = true;
  }

  private static boolean loadFromCache() {
    String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    URL library = Loader.class.getClassLoader().getResource(folder + LIBRARY);
    try {
      if (library == null || !(library.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        Path cached = cache().resolve("ortools-" + jar.getEntry(folder + LIBRARY).getCrc());
        unpack(jar, folder, cached);
        if (Platform.isWindows()) {
          NEEDED_ON_WINDOWS.forEach(
              name -> System.load(cached.resolve(name + ".dll").toAbsolutePath().toString()));
        }
        System.load(cached.resolve(LIBRARY).toAbsolutePath().toString());
        return true;
      }
    } catch (IOException | UnsatisfiedLinkError noUsableCache) {
      return false;
    }
  }

  private static Path cache() {
    String configured = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return configured == null || configured.isBlank()
        ? Path.of(System.getProperty("user.home"), ".cache", "stackyard")
        : Path.of(configured, "stackyard");
  }

  private static void unpack(JarFile jar, String folder, Path cached) throws IOException {
    Files.createDirectories(cached);
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.isDirectory() || !entry.getName().startsWith(folder)) {
        continue;
      }
      Path file = cached.resolve(Path.of(entry.getName()).getFileName());
      if (!Files.exists(file)) {
        // Another process may be loading from this folder, so a file appears whole or not at all.
        Path partial = Files.createTempFile(cached, "unpacking", null);
        try (InputStream bytes = jar.getInputStream(entry)) {
          Files.copy(bytes, partial, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }
}
