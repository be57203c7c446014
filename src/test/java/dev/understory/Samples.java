package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the real sample files, which belong to other people and lie beside the checkout. */
public final class Samples {
  private static final Path ROOT = Path.of("..", "shared", "samples").toAbsolutePath().normalize();

  private Samples() {}

  /** A sample by its relative path. Without the folder the test is skipped, or fails in CI. */
  public static Path get(String name) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(ROOT).as("the samples, which CI needs").isDirectory();
    } else if (!Files.isDirectory(ROOT)) {
      System.err.println("SKIPPED: a test needs " + ROOT.resolve(name));
      Assumptions.abort("no samples in " + ROOT);
    }
    return ROOT.resolve(name);
  }
}
