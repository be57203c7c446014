package dev.understory.scene.render;

import com.jme3.math.Vector3f;
import dev.understory.forest.ScatterRun;
import dev.understory.forest.SeedSnapshot;
import dev.understory.forest.Stand;
import dev.understory.forest.Undergrowth;
import dev.understory.forest.WindSnapshot;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.terrain.Area;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is shown of a world, as far as that changes while it is shown. Each {@link Scenery} of the
 * world polls it, so one that is built later shows the same.
 */
public final class SceneContent {
  /**
   * Plants that take the undergrowth's place on a plot, with or without their radii. The plot's
   * edges lie on multiples of a quarter of {@link Undergrowth#TILE}.
   */
  public record Garden(Area plot, List<ScatterRun.Plant> plants, boolean radii) {}

  /** A tree that is no part of the stand, so many metres high. */
  public record Exhibit(TreeMesh mesh, float height, Vector3f foot) {}

  /** Such trees, which share their textures. */
  public record Exhibition(TreeTextures textures, List<Exhibit> trees) {}

  /** Seconds for which the world has been moving. */
  public double time;

  public double hour;
  public boolean sky = true;
  public boolean ground = true;
  public boolean water = true;

  /** Null for the world's own. */
  public @Nullable Stand stand;

  public SeedSnapshot seeds = SeedSnapshot.NONE;

  /** Null for a steady breeze. */
  public @Nullable WindSnapshot wind;

  public boolean windArrows;
  public @Nullable Garden garden;
  public @Nullable Exhibition exhibition;

  /** Radians by which each exhibit has turned. */
  public float exhibitTurn;

  /**
   * A camera's place as a float holds it, and what rounding took off. Far from the origin that is
   * centimetres, which a camera at exactly this place is given back.
   */
  public final Vector3f roundedEye = new Vector3f(Vector3f.NAN);

  public final Vector3f eyeRemainder = new Vector3f();

  /** The places of the crystals that have been picked up. */
  public final Set<Integer> takenCrystals = new HashSet<>();

  /** The floors on which crystals stand as lamps, in the order in which they were set down. */
  public List<Vector3f> lamps = List.of();

  /**
   * Stores the wind at a place in {@code store}, in the units of a level's wind, and returns that.
   */
  public Vector3f windAt(float x, float z, Vector3f store) {
    if (wind == null) {
      return store.set(18, 0, -9);
    }
    int column = wind.column(x);
    int row = wind.row(z);
    return store.set(wind.east(column, row), 0, wind.south(column, row));
  }
}
