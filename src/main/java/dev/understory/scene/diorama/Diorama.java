package dev.understory.scene.diorama;

import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import dev.understory.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A land or a cave as a table-top model, in plain data: {@link LandDiorama}, {@link CaveDiorama}
 * and {@link DeepCaveDiorama} make one on any thread.
 */
public final class Diorama {
  final TriangleMesh block;
  final Raster paint;
  final List<Crowd> crowds = new ArrayList<>();

  /** What overlays lay over the paint and the trees. */
  final Map<Overlay, Raster> tints = new EnumMap<>(Overlay.class);

  /** What overlays hang in the air. */
  final Map<Overlay, TriangleMesh> signs = new EnumMap<>(Overlay.class);

  /** Half its width and half its depth; the greater is 1. */
  final Vector2f reach;

  /** A model that has its own colours. */
  Diorama(TriangleMesh block, Vector2f reach) {
    this.block = block;
    this.reach = reach;
    paint = new Raster(1, 1, (column, row) -> 0);
  }

  /** Lights and meshes a slab that is filled in, and whose sides fade between two colours. */
  Diorama(Slab slab, int upperSide, int lowerSide) {
    block = slab.mesh(upperSide, lowerSide);
    paint = Sunlight.bake(slab);
    Vector3f corner = slab.place(slab.x(slab.columns - 1), 0, slab.z(slab.rows - 1));
    reach = new Vector2f(corner.x, corner.z);
  }
}
