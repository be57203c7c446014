package dev.understory.scene.forest;

import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Texture;
import dev.understory.core.Work;
import dev.understory.forest.Species;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The undergrowth near the eye, and a garden that takes its place on a plot. */
final class Floor implements Layer {
  /** Draws the plants of one form. */
  interface Form {
    /** Draws those in the beds, which come nearest first, with at most about so many triangles. */
    int draw(RenderManager renderer, Pass pass, List<Bed> beds, int triangles);

    void dispose();
  }

  private final Budget.Cover budget;
  private final boolean castsShadows;
  private final FloorTiles tiles;
  private final List<Form> solids = new ArrayList<>();
  private final Tufts tufts;
  private final List<Bed> seen = new ArrayList<>();
  private @Nullable Area plot;
  private List<Bed> garden = List.of();

  Floor(Undergrowth undergrowth, Relief relief, Palette palette, Texture groundTiles, Work work) {
    budget = palette.budget.cover();
    castsShadows = palette.budget.caster() != null;
    tiles = new FloorTiles(undergrowth, relief, budget.range());
    tufts = new Tufts(palette, work);
    solids.add(new Boulders(palette, groundTiles));
    undergrowth.species().stream()
        .flatMap(species -> species.prototypes().stream())
        .map(Species.Prototype::grammar)
        .filter(form -> !Species.COVER_FORMS.contains(form))
        .distinct()
        .forEach(grammar -> solids.add(new Shrubs(grammar, palette, work)));
  }

  FloorTiles tiles() {
    return tiles;
  }

  /** Shows these plants, and on the plot no others. The plot's edges are those of beds. */
  void showGarden(@Nullable Area newPlot, List<Tree> plants) {
    plot = newPlot;
    garden = Bed.of(plants, false);
  }

  @Override
  public void draw(RenderManager renderer, Pass pass) {
    boolean view = pass.purpose() == Pass.Purpose.VIEW;
    if (!view && !(castsShadows && pass.purpose() == Pass.Purpose.NEAR_SHADOW)) {
      return;
    }
    seen.clear();
    gather(tiles.beds(), plot, pass);
    gather(garden, null, pass);
    seen.sort((a, b) -> Float.compare(a.range, b.range));
    int left = view ? budget.triangles() : budget.triangles() / 3;
    for (int i = 0; i < solids.size(); i++) {
      // What one form leaves unspent goes to the next.
      left -= solids.get(i).draw(renderer, pass, seen, left / (solids.size() - i + (view ? 1 : 0)));
    }
    if (view) {
      tufts.draw(renderer, pass, seen, left);
    }
  }

  @Override
  public void dispose() {
    tiles.dispose();
    tufts.dispose();
    solids.forEach(Form::dispose);
  }

  private void gather(List<Bed> beds, @Nullable Area hidden, Pass pass) {
    for (int i = 0; i < beds.size(); i++) {
      Bed bed = beds.get(i);
      Vector3f at = bed.middle;
      bed.range = pass.rangeTo(at.x, at.y, at.z, Bed.SIDE / 2, bed.halfHeight);
      if (bed.range < budget.range()
          && pass.sees(at.x, at.y, at.z, bed.halfWidth, bed.halfHeight)
          && (hidden == null || !hidden.contains(at.x, at.z))) {
        seen.add(bed);
      }
    }
  }
}
