package understudy.harness;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.stream.Stream;

/** Published stylesheets, which Maven fetches as jars. */
public final class Jars {
  private Jars() {}

  /** Copies a folder out of its jar, and gives the path of a file in it. */
  public static Path unpack(String root, String file, Path target) throws IOException {
    URL resource = Jars.class.getResource(root + "/" + file);
    var entry =
        (JarURLConnection)
            Objects.requireNonNull(resource, file + " is in no jar").openConnection();
    try (FileSystem jar =
            FileSystems.newFileSystem(Path.of(URI.create(entry.getJarFileURL().toString())));
        Stream<Path> paths = Files.walk(jar.getPath(root))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve("." + path);
        Files.createDirectories(copy.getParent());
        Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return target.resolve("." + root + "/" + file).normalize();
  }
}
