package dev.understory.cave.volume;

import dev.understory.cave.CaveStyle;
import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.level.Level;
import dev.understory.level.Pipeline;
import dev.understory.level.Section;
import java.util.List;

/** The deep caves that several tests look at. */
public final class DeepCaves {
  /** A karst cave and a stack of storeys, as small as they can be. */
  public static final List<List<String>> SMALL =
      List.of(
          List.of(
              "cave.generator=karst",
              "cave.size=80",
              "cave.depth=24",
              "cave.waypoints=4",
              "cave.crystals=3"),
          List.of(
              "cave.generator=dla",
              "cave.width=20",
              "cave.height=20",
              "cave.storeys=2",
              "cave.crystals=3"));

  private DeepCaves() {}

  public static Cave of(Level level) {
    return Pipeline.dig(level, Work.unwatched(1)).furnish();
  }

  public static Cave of(List<String> settings, CaveStyle style, int seed) {
    return of(
        new Level("deep", seed).with(settings).with(Section.CAVE, "style", Words.spell(style)));
  }
}
