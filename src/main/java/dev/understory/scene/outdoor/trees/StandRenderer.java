package dev.understory.scene.outdoor.trees;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import dev.understory.core.Job;
import dev.understory.core.Work;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.scene.outdoor.shading.ForestMaterials;
import dev.understory.scene.outdoor.shading.ShadowCascades;
import dev.understory.scene.render.RenderLayer;
import dev.understory.scene.render.RenderPass;
import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stand that is shown. A new one is sorted in the background, and the latest always wins. */
public final class StandRenderer implements RenderLayer {
  /** Grown at once even for an empty stand, so that the first seedling need not wait. */
  private static final String USUAL_SPECIES = "scots-pine";

  /** Trees on a square metre that a budget's ranges are set for. */
  private static final float AFFORDED_DENSITY = 0.02f;

  private record Sorted(
      Stand stand, Map<String, TreeInstances> instances, CanopyMap.Painted canopyMap) {}

  private final ForestMaterials shared;
  private final CanopyMap canopy;
  private final ShadowCascades shadows;
  private final List<MirroredMapTile> mapTiles;
  private final Map<String, SpeciesRenderer> bySpecies = new ConcurrentSkipListMap<>();
  private List<SpeciesRenderer> shown = List.of();
  private Stand planted;

  /**
   * Trees with meshes of their own, which are drawn in place of the shared models while their stand
   * is.
   */
  private @Nullable UniqueTreeRenderer uniqueTrees;

  private @Nullable Stand uniqueStand;
  private boolean uniqueShown;
  private Stand asked;
  private @Nullable Stand waiting;
  private @Nullable Job<Sorted> sorting;

  public StandRenderer(
      ForestMaterials shared,
      CanopyMap canopy,
      ShadowCascades shadows,
      Area map,
      Stand stand,
      Work work) {
    mapTiles = MirroredMapTile.around(map);
    this.shared = shared;
    this.canopy = canopy;
    this.shadows = shadows;
    if (stand.trees().isEmpty()) {
      renderer(USUAL_SPECIES, work);
    }
    planted = stand;
    asked = stand;
    plant(sort(stand, work));
  }

  /** Shows these trees in place of the last, a frame or two from now. */
  public void show(Stand stand) {
    if (!stand.equals(asked)) {
      waiting = stand;
    }
    asked = stand;
  }

  /** Gives each tree of the present stand a derivation of its own. */
  public void deriveEach(Work work) {
    uniqueTrees = UniqueTreeRenderer.grow(planted.trees(), shared, work);
    uniqueStand = planted;
    uniqueShown = true;
  }

  public void update() {
    if (sorting != null && sorting.done()) {
      Job<Sorted> finished = sorting;
      sorting = null;
      plant(finished.result());
    }
    Stand next = waiting;
    if (sorting == null && next != null) {
      sorting = Job.start(1, work -> sort(next, work));
      waiting = null;
    }
  }

  /** Draws the mesh ranges in where trees stand thick, so that their cost has a ceiling. */
  public void follow(Vector3f eye) {
    int near = 0;
    for (int i = 0; i < shown.size(); i++) {
      near += shown.get(i).countNear(eye);
    }
    float afforded = AFFORDED_DENSITY * FastMath.PI * FastMath.sqr(shared.budget.meshRange());
    shared.uniforms.setMeshRangeShare(FastMath.sqrt(afforded / Math.max(afforded, near)));
    shared.uniforms.setForestDepth(Math.min(1, near / afforded));
  }

  public boolean settled() {
    return sorting == null && waiting == null;
  }

  @Override
  public void draw(RenderManager renderer, RenderPass pass) {
    if (uniqueTrees != null && uniqueShown) {
      uniqueTrees.draw(renderer, pass);
      return;
    }
    for (int i = 0; i < shown.size(); i++) {
      shown.get(i).draw(renderer, pass);
    }
  }

  @Override
  public void dispose() {
    if (sorting != null) {
      sorting.cancel();
    }
    if (uniqueTrees != null) {
      uniqueTrees.dispose();
    }
    bySpecies.values().forEach(SpeciesRenderer::dispose);
  }

  private Sorted sort(Stand stand, Work work) {
    Job<CanopyMap.Painted> painting = Job.start(1, unused -> new CanopyMap.Painted(stand));
    Map<String, TreeInstances> instances = new TreeMap<>();
    stand.trees().stream()
        .collect(Collectors.groupingBy(Tree::grammar))
        .forEach(
            (species, trees) ->
                instances.put(
                    species,
                    TreeInstances.of(stand.area(), trees, renderer(species, work).models)));
    return new Sorted(stand, instances, painting.result());
  }

  private SpeciesRenderer renderer(String species, Work work) {
    return bySpecies.computeIfAbsent(
        species, name -> new SpeciesRenderer(new TreeModels(name, shared, work), shared, mapTiles));
  }

  private void plant(Sorted sorted) {
    List<SpeciesRenderer> grown = new ArrayList<>();
    sorted
        .instances()
        .forEach(
            (species, trees) -> {
              SpeciesRenderer renderer = Objects.requireNonNull(bySpecies.get(species));
              renderer.show(trees);
              grown.add(renderer);
            });
    shown = grown;
    planted = sorted.stand();
    uniqueShown = planted.equals(uniqueStand);
    shared.publish();
    canopy.show(sorted.canopyMap());
    shadows.renew(planted.area());
  }
}
