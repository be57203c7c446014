package dev.understory.level;

import com.jme3.math.FastMath;
import dev.understory.cave.volume.CaveOpening;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.Spot;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Fits the opening of a cave to a landscape. */
final class OpenMouths {
  /** The slope that a mouth looks best in, as rise over run. */
  static final double HILLSIDE = 0.3;

  private static final int HEADINGS = 16;

  private OpenMouths() {}

  static CaveOpening at(Spot centre, Landscape land) {
    return new CaveOpening(centre.x(), centre.z(), centre.heading(), land.surface()::heightAt);
  }

  /** A knoll turned as far downhill as leaves room for its adit; as it was, if no heading does. */
  static Spot facingDownhill(Spot centre, Landscape land) {
    return IntStream.range(0, HEADINGS)
        .mapToObj(
            i ->
                new Spot(
                    centre.x(),
                    centre.y(),
                    centre.z(),
                    centre.heading() + FastMath.TWO_PI * i / HEADINGS))
        .filter(spot -> at(spot, land).fits())
        .min(Comparator.comparingDouble(spot -> at(spot, land).doorstep().y))
        .orElse(centre);
  }
}
