package dev.understory.lsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  /** Runs in a JVM of its own, and prints what stopped each grammar. */
  public static void main(String[] grammars) {
    for (String text : grammars) {
      try {
        System.out.println(Grammar.parse("t", text.replace(';', '\n')).grow(0, 1).height());
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void runawayGrammarsStopAtTheLimitsInASmallHeap() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName(),
                "axiom: F;iterations: 99;F -> FFFFFFFF",
                "axiom: F(1,1);iterations: 99;F(a,b) -> F(a,b)F(a,b)F(a,b)F(a,b)",
                "axiom: F;iterations: 999;F -> " + "[".repeat(100) + "F" + "]".repeat(100),
                "axiom: F;iterations: 7;F -> FFFFFFFFFF",
                "axiom: F;iterations: 20;F : " + "abs(1) + ".repeat(90) + "1 -> FF",
                "axiom: +;iterations: 20;+ -> ++;angle_jitter: " + "abs(0) + ".repeat(90) + "1",
                "axiom: !(1e38)F",
                "axiom: F(" + "(".repeat(9000),
                "axiom: F;iterations: 100;F -> " + "[".repeat(100) + "F" + "]".repeat(100))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("iteration 9", "20,000,000 symbols"),
            line -> assertThat(line).contains("10,000,000 parameters"),
            line -> assertThat(line).contains("iteration 101", "10,000 nested brackets"),
            line -> assertThat(line).contains("200,000 segments"),
            line -> assertThat(line).contains("400,000,000 symbols, rules and terms"),
            line -> assertThat(line).contains("400,000,000 terms of jitter"),
            line -> assertThat(line).contains("thousands of times as large"),
            line -> assertThat(line).contains("200 terms"),
            line -> assertThat(line).isEqualTo("1.0"));
  }

  @Test
  void aHugeOrMissingFileIsRefused(@TempDir Path folder) throws IOException {
    Path huge = Files.write(folder.resolve("huge.lsys"), new byte[Limits.TEXT_FILE_BYTES + 1]);
    assertThatThrownBy(() -> Grammars.open(huge.toString())).hasMessageContaining("1 MB");
    assertThatThrownBy(() -> Grammars.open("scots-pin")).hasMessageContaining("scots-pine");
  }
}
