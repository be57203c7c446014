package dev.understory.study;

import com.google.common.collect.Iterables;
import dev.understory.core.Param;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.export.CaveMapImage;
import dev.understory.export.LandMapImage;
import dev.understory.io.Input;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import dev.understory.level.World;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * A level under comparison.
 *
 * @param subject the section whose generator it stands for: the terrain, the forest or the cave
 */
public record Candidate(Level level, Section<?> subject) {
  /** The figures that tell its kind of generator apart. */
  public List<Metric> metrics() {
    return Metric.of(subject, level);
  }

  public Candidate withSeed(long seed) {
    return new Candidate(level.withSeed(seed), subject);
  }

  /** Its generator, and each parameter of the subject that is not at its default. */
  public String describe() {
    Settings settings = level.settings(subject);
    StringBuilder text = new StringBuilder(level.generator(subject).name());
    for (Param<?> param : Iterables.skip(subject.params(settings), 1)) {
      String value = settings.text(param);
      if (!value.equals(param.fallbackText())) {
        text.append(' ').append(param.name()).append('=');
        text.append(
            param instanceof Param.File
                ? Input.path(value).getFileName()
                : value.replace('\n', ','));
      }
    }
    return text.toString();
  }

  /** A map of what it makes, for a report. */
  BufferedImage picture(Work work) {
    int pixels = 360;
    World world = Pipeline.build(level, work);
    return subject.equals(Section.CAVE)
        ? CaveMapImage.of(world.underground().orElseThrow(), pixels)
        : LandMapImage.of(world.outdoors().orElseThrow(), pixels, work);
  }
}
