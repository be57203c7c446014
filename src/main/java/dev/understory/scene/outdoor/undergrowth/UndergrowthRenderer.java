package dev.understory.scene.outdoor.undergrowth;

import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.texture.Texture;
import dev.understory.core.Work;
import dev.understory.forest.Species;
import dev.understory.forest.Tree;
import dev.understory.forest.Undergrowth;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.MirroredHeightField;
import dev.understory.scene.outdoor.shading.RenderBudget;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The undergrowth near the eye, and a garden that takes its place on a plot. */
public final class UndergrowthRenderer implements RenderLayer {
  /** Draws the plants of one form. */
  interface Form {
    /** Draws those in the beds, which come nearest first, with at most about so many triangles. */
    int draw(RenderManager renderer, RenderPass pass, List<PlantInstances> beds, int triangles);

    void dispose();
  }

  private final RenderBudget.Cover budget;
  private final boolean castsShadows;
  private final UndergrowthTiles tiles;
  private final List<Form> solids = new ArrayList<>();
  private final TuftRenderer tufts;
  private final List<PlantInstances> seen = new ArrayList<>();
  private @Nullable Area plot;
  private List<PlantInstances> garden = List.of();

  public UndergrowthRenderer(
      Undergrowth undergrowth,
      MirroredHeightField relief,
      ForestMaterials palette,
      Texture groundTiles,
      Work work) {
    budget = palette.budget.cover();
    castsShadows = palette.budget.caster() != null;
    tiles = new UndergrowthTiles(undergrowth, relief, budget.range());
    tufts = new TuftRenderer(palette, work);
    solids.add(new BoulderRenderer(palette, groundTiles));
    undergrowth.species().stream()
        .flatMap(species -> species.prototypes().stream())
        .map(Species.Prototype::grammar)
        .filter(form -> !Species.COVER_FORMS.contains(form))
        .distinct()
        .forEach(grammar -> solids.add(new ShrubRenderer(grammar, palette, work)));
  }

  public UndergrowthTiles tiles() {
    return tiles;
  }

  /** Shows these plants, and on the plot no others. The plot's edges are those of beds. */
  public void showGarden(@Nullable Area newPlot, List<Tree> plants) {
    plot = newPlot;
    garden = PlantInstances.of(plants, false);
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    boolean view = pass.purpose() == RenderPass.Purpose.VIEW;
    if (!view && !(castsShadows && pass.purpose() == RenderPass.Purpose.NEAR_SHADOW)) {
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

  private void gather(List<PlantInstances> beds, @Nullable Area hidden, RenderPass pass) {
    for (int i = 0; i < beds.size(); i++) {
      PlantInstances bed = beds.get(i);
      Vector3f at = bed.middle;
      bed.range = pass.rangeTo(at.x, at.y, at.z, PlantInstances.SIDE / 2, bed.halfHeight);
      if (bed.range < budget.range()
          && pass.sees(at.x, at.y, at.z, bed.halfWidth, bed.halfHeight)
          && (hidden == null || !hidden.contains(at.x, at.z))) {
        seen.add(bed);
      }
    }
  }
}
