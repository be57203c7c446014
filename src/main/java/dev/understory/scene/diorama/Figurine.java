package dev.understory.scene.diorama;

import com.google.common.primitives.ImmutableDoubleArray;
import com.jme3.math.FastMath;
import dev.understory.level.MapColours;
import dev.understory.lsystem.Appearance;
import dev.understory.mesh.MeshBuilder;
import dev.understory.mesh.TriangleMesh;

/**
 * The few triangles that stand for a tree or a seed: a shape on a lathe, 1 high and 1 in radius.
 */
enum Figurine {
  /** A long bare trunk under a flat-topped crown. */
  PINE(0.45f, 0.1f, 0.45f, 1, 0.72f, 0.62f, 0.7f, 0.8f, 1, 0),
  SPIRE(0.12f, 0.1f, 0.12f, 1, 0.55f, 0.42f, 0.5f, 0.64f, 1, 0),
  ROUND(0.28f, 0.1f, 0.45f, 0.9f, 0.68f, 1, 0.9f, 0.62f, 1, 0),
  SNAG(1, 0.05f),
  SEED(0.5f, 1, 1, 0);

  private static final int SIDES = 5;
  private static final int BARK = 0x6B4A35;
  private static final int DEAD_WOOD = 0xA39A8C;

  /** Heights and radii in turn, from the top of the trunk upwards. */
  private final ImmutableDoubleArray profile;

  Figurine(double... profile) {
    this.profile = ImmutableDoubleArray.copyOf(profile);
  }

  /** The one for trees with such foliage. */
  static Figurine of(Appearance.Foliage foliage) {
    return switch (foliage.spray()) {
      case NEEDLES -> PINE;
      case SHORT_NEEDLES, PRICKLES -> SPIRE;
      case LEAVES, BLADE, LOBED_LEAVES, HANGING_LEAVES, FROND -> ROUND;
    };
  }

  /** The shape, with a crown of a colour that is darker below, where it shades itself. */
  TriangleMesh mesh(int colour) {
    MeshBuilder mesh = new MeshBuilder();
    int wood = this == SEED ? colour : this == SNAG ? DEAD_WOOD : BARK;
    ring(mesh, 0, 0.13f, wood);
    for (int i = 0; i < profile.length(); i += 2) {
      float height = (float) profile.get(i);
      int crown =
          this == SEED
              ? colour
              : MapColours.mix(
                  MapColours.mix(colour, 0x06140F, 0.55),
                  MapColours.mix(colour, 0xE4F0A0, 0.24),
                  height * height);
      int first = ring(mesh, height, (float) profile.get(i + 1), i == 0 ? wood : crown);
      for (int side = 0; side < SIDES; side++) {
        int next = first + (side + 1) % SIDES;
        mesh.quad(first + side - SIDES, first + side, next, next - SIDES);
      }
    }
    return mesh.build();
  }

  private static int ring(MeshBuilder mesh, float height, float radius, int colour) {
    Raster.colour(mesh, colour, 1);
    int last = 0;
    for (int side = 0; side < SIDES; side++) {
      float east = FastMath.cos(FastMath.TWO_PI * side / SIDES);
      float south = FastMath.sin(FastMath.TWO_PI * side / SIDES);
      mesh.normal(0.85f * east, 0.53f, 0.85f * south);
      last = mesh.vertex(radius * east, height, radius * south);
    }
    return last - SIDES + 1;
  }
}
