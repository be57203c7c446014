package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the jar's licence notices against what is really in it. They are in config/licenses. */
class NoticesIT {
  private static final Pattern NOTICE =
      Pattern.compile("={80}\n((?:\\S+:\\S+\n)+)={80}\n(.*?)(?=={80})", Pattern.DOTALL);
  private static final Pattern NATIVE =
      Pattern.compile(".*/(?:lib)?([^/]+)\\.(?:so|dll|dylib|jnilib)");

  private static Set<String> packed;
  private static String notices;
  private static String licence;

  @BeforeAll
  static void readTheJar() throws IOException {
    try (ZipFile jar = new ZipFile("target/understory.jar")) {
      packed = jar.stream().map(ZipEntry::getName).collect(Collectors.toSet());
      notices = text(jar, "META-INF/THIRD-PARTY.txt");
      licence = text(jar, "META-INF/LICENSE");
    }
  }

  @Test
  void everyBundledDependencyHasANoticeWithItsTerms() throws IOException {
    assertThat(bundled())
        .contains("jme3-core:3.8.1-stable")
        .allSatisfy(
            artifact ->
                assertThat(
                        NOTICE
                            .matcher(notices)
                            .results()
                            .filter(notice -> notice.group(1).contains(":" + artifact + "\n"))
                            .map(notice -> notice.group(2)))
                    .as("the notices of " + artifact)
                    .isNotEmpty()
                    .allMatch(text -> text.matches("(?is).*(copyright|owned by).*"))
                    .allMatch(text -> text.matches("(?is).*(warrant|Apache License).*")));
    assertThat(notices).contains("TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION");
  }

  @Test
  void everyNativeLibraryIsNamedByANotice() {
    List<String> named =
        Pattern.compile("\\(native librar(?:y|ies): (.+)\\)")
            .matcher(notices)
            .results()
            .flatMap(list -> Pattern.compile(", ").splitAsStream(list.group(1)))
            .toList();
    assertThat(
            packed.stream()
                .flatMap(name -> NATIVE.matcher(name).results())
                .map(file -> file.group(1).toLowerCase(Locale.ROOT)))
        .contains("bulletjme", "glfw")
        .isSubsetOf(named);
  }

  @Test
  void theJarsLicenceIsOursAlone() throws IOException {
    assertThat(licence).isEqualTo(Files.readString(Path.of("LICENSE")));
  }

  /** Each jar on the class path that has a file in ours, as {@code artifact:version}. */
  private static List<String> bundled() throws IOException {
    List<String> found = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path file = Path.of(entry).toAbsolutePath();
      if (entry.endsWith(".jar") && !file.startsWith(Path.of("target").toAbsolutePath())) {
        try (ZipFile jar = new ZipFile(entry)) {
          if (jar.stream()
              .map(ZipEntry::getName)
              .anyMatch(name -> packed.contains(name) && name.matches("(?!META-INF/).+/.*[^/]"))) {
            // A Maven repository keeps it in the folder artifact/version.
            Path version = file.getParent();
            found.add(version.getParent().getFileName() + ":" + version.getFileName());
          }
        }
      }
    }
    return found;
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(
        jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }
}
