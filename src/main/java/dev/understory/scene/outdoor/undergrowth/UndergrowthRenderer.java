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
    /**
     * Draws those in the squares, which come nearest first, with at most about so many triangles.
     */
    int draw(RenderManager renderer, RenderPass pass, List<PlantInstances> squares, int triangles);

    void dispose();
  }

  private final RenderBudget.Cover budget;
  private final boolean castsShadows;
  private final UndergrowthTiles tiles;
  private final List<Form> meshForms = new ArrayList<>();
  private final TuftRenderer tufts;
  private final List<PlantInstances> seen = new ArrayList<>();
  private @Nullable Area plot;
  private List<PlantInstances> garden = List.of();

  public UndergrowthRenderer(
      Undergrowth undergrowth,
      MirroredHeightField terrain,
      ForestMaterials shared,
      Texture groundTiles,
      Work work) {
    budget = shared.budget.cover();
    castsShadows = shared.budget.caster() != null;
    tiles = new UndergrowthTiles(undergrowth, terrain, budget.range());
    tufts = new TuftRenderer(shared, work);
    meshForms.add(new BoulderRenderer(shared, groundTiles));
    undergrowth.species().stream()
        .flatMap(species -> species.prototypes().stream())
        .map(Species.Prototype::grammar)
        .filter(form -> !Species.COVER_FORMS.contains(form))
        .distinct()
        .forEach(grammar -> meshForms.add(new ShrubRenderer(grammar, shared, work)));
  }

  public UndergrowthTiles tiles() {
    return tiles;
  }

  /** Shows these plants, and on the plot no others. The plot's edges are those of squares. */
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
    gather(tiles.squares(), plot, pass);
    gather(garden, null, pass);
    seen.sort((a, b) -> Float.compare(a.range, b.range));
    int left = view ? budget.triangles() : budget.triangles() / 3;
    for (int i = 0; i < meshForms.size(); i++) {
      // What one form leaves unspent goes to the next.
      left -=
          meshForms
              .get(i)
              .draw(renderer, pass, seen, left / (meshForms.size() - i + (view ? 1 : 0)));
    }
    if (view) {
      tufts.draw(renderer, pass, seen, left);
    }
  }

  @Override
  public void dispose() {
    tiles.dispose();
    tufts.dispose();
    meshForms.forEach(Form::dispose);
  }

  private void gather(List<PlantInstances> squares, @Nullable Area hidden, RenderPass pass) {
    for (int i = 0; i < squares.size(); i++) {
      PlantInstances square = squares.get(i);
      Vector3f at = square.middle;
      square.range = pass.rangeTo(at.x, at.y, at.z, PlantInstances.SIDE / 2, square.halfHeight);
      if (square.range < budget.range()
          && pass.sees(at.x, at.y, at.z, square.halfWidth, square.halfHeight)
          && (hidden == null || !hidden.contains(at.x, at.z))) {
        seen.add(square);
      }
    }
  }
}
