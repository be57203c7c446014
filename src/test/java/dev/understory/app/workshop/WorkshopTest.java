package dev.understory.app.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.app.workshop.TreeParameters.GrammarText;
import dev.understory.core.BadInputException;
import dev.understory.core.Work;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.SliderSetting;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WorkshopTest {
  private static final GrownTrees FERN =
      GrownTrees.grow(
          TreeParameters.of(new GrammarText("fern", Grammars.text("fern"))),
          null,
          Work.unwatched());

  @TempDir Path folder;

  private static void runUntil(Workshop workshop, BooleanSupplier condition)
      throws InterruptedException {
    while (!condition.getAsBoolean() || !workshop.idle()) {
      workshop.update(1);
      Thread.sleep(2);
    }
  }

  @Test
  void aFileThatIsBrokenFromTheStartIsQuotedAndCanBeMended()
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("mine.lsys"), "axiom: F\nangel: 30");
    Workshop workshop = new Workshop(FERN, file.toString());
    runUntil(workshop, () -> workshop.fault().isPresent());
    assertThat(workshop.fault())
        .contains(
            new GrammarFault(
                "Line 2, column 1: unknown key 'angel'; did you mean 'angle'?",
                "",
                "a",
                "ngel: 30"));
    assertThat(workshop.trees()).isSameAs(FERN);

    Files.writeString(file, "axiom: F–F\nangle: 30°", Charset.forName("windows-1252"));
    runUntil(workshop, () -> workshop.fault().isEmpty());
    assertThat(workshop.trees().first().skeleton().segments()).hasSize(2);
  }

  @Test
  void anIterationPastTheLimitKeepsTheTreeUntilItIsTakenBack()
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(folder.resolve("mine.lsys"), "axiom: F\niterations: 1\nF -> FFFFFFFFFF");
    Workshop workshop = new Workshop(FERN, file.toString());
    runUntil(workshop, () -> workshop.trees().first().symbols() == 10);
    workshop.change(parameters -> parameters.withIteration(6));
    runUntil(workshop, () -> true);
    assertThat(workshop.fault().orElseThrow().message()).contains("past the limit");
    assertThat(workshop.trees().first().symbols()).isEqualTo(10);
    workshop.change(TreeParameters::asWritten);
    runUntil(workshop, () -> true);
    assertThat(workshop.fault()).isEmpty();
  }

  @Test
  void slidersOutlastASaveButNotAnotherGrammar() {
    TreeParameters bent = FERN.parameters().with(SliderSetting.SAG, 0.2);
    assertThat(bent.with(new GrammarText("fern", "axiom: F")).text()).endsWith("sag: 0.2\n");
    assertThat(bent.with(new GrammarText("oak", "axiom: F")).text()).isEqualTo("axiom: F");
  }

  @Test
  void anEmptyTreeIsShownButNotExported() {
    GrownTrees axiom =
        GrownTrees.grow(
            TreeParameters.of(new GrammarText("seed", "axiom: X")), null, Work.unwatched());
    assertThat(axiom.height()).isPositive();
    assertThatThrownBy(axiom::glb)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("draws nothing");
  }
}
