package dev.understory.scene.outdoor.terrain;

import dev.understory.forest.CanopyEstimate;
import dev.understory.level.Outdoors;
import dev.understory.lsystem.Grammars;

/** The canopy that is painted on the ground where no tree is drawn. Any thread may ask. */
public final class FarCanopy {
  /** The shade that {@code CanopyMap} paints under one layer of crowns. */
  private static final double SHADE_PER_LAYER = 2.2;

  private final CanopyEstimate estimate;
  private final boolean[] sheds;

  /** For a forest that covers its map. */
  public FarCanopy(Outdoors outdoors) {
    estimate = new CanopyEstimate(outdoors.site(), outdoors.stand());
    sheds = new boolean[estimate.species().size()];
    for (int i = 0; i < sheds.length; i++) {
      String grammar = estimate.species().get(i).prototypes().get(0).grammar();
      sheds[i] = Grammars.open(grammar).appearance().foliage().spray().falls();
    }
  }

  /** Stores the cover at a spot of dry ground, and after it the share that sheds its leaves. */
  void at(double x, double z, double height, double slope, float[] store, int index) {
    double[] shares = new double[sheds.length];
    store[index] =
        (float) Math.min(1, SHADE_PER_LAYER * estimate.crownsAt(x, z, height, slope, shares));
    for (int i = 0; i < shares.length; i++) {
      store[index + 1] += sheds[i] ? (float) shares[i] : 0;
    }
  }
}
