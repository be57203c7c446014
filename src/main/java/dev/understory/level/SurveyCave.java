package dev.understory.level;

import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.NetworkGenerator;
import dev.understory.cave.volume.SurveyPassages;
import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.io.Input;
import dev.understory.io.survey.SurvexReader;
import java.util.List;

/** Takes a real cave from its survey. */
final class SurveyCave implements NetworkGenerator {
  static final Param.File FILE =
      new Param.File("file", "A survey in version 8 of Survex's .3d format");

  @Override
  public String name() {
    return "survey";
  }

  @Override
  public String help() {
    return "A real cave, from its survey";
  }

  @Override
  public List<Param<?>> params() {
    return List.of(FILE);
  }

  @Override
  public Run<CaveSurvey> trace(Settings settings, Rng rng, Work work) {
    if (settings.get(FILE).isEmpty()) {
      throw new BadInputException("the survey generator needs a file; set cave.file");
    }
    work.report("Reading the survey", 0);
    CaveSurvey whole = SurvexReader.read(Input.path(settings.get(FILE)), work::note);
    CaveSurvey part = whole.largestPart();
    int lost = whole.network().legs().size() - part.network().legs().size();
    if (lost > 0) {
      work.note(
          Words.format(
              "What is not joined to the survey's longest part is left out: %,d of %,d legs.",
              lost, whole.network().legs().size()));
    }
    work.note(SurveyPassages.describe(part));
    return Run.finished(part);
  }
}
