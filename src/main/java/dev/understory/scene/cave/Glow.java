package dev.understory.scene.cave;

import com.google.common.base.Suppliers;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import dev.understory.cave.volume.CaveRock;
import dev.understory.cave.volume.CaveVolume;
import dev.understory.cave.volume.VoxelChunk;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A point of light in a cave, and how far it shines in each direction, so that no light comes
 * through a wall. Every material that it lights holds the same two vectors, so a change to them
 * shows everywhere.
 */
final class Glow {
  /** Texels along a side of the octahedral map of distances. Rock.frag has the same. */
  static final int TEXELS = 24;

  static final Glow NONE = new Glow(Vector3f.ZERO, ColorRGBA.Black, 0, 1, null);

  /** Its position, and in {@code w} its range in metres. */
  final Vector4f place;

  /** In linear light, times its strength. */
  final Vector4f color;

  private final Vector3f position;
  private final Supplier<byte[]> distances;

  /** One that {@code rock} stops, if that is given. */
  Glow(Vector3f position, ColorRGBA tint, float strength, float range, @Nullable CaveRock rock) {
    this.position = position;
    place = new Vector4f(position.x, position.y, position.z, range);
    color = new Vector4f(tint.r, tint.g, tint.b, 0).multLocal(strength);
    distances = Suppliers.memoize(() -> measure(position, range, rock));
  }

  private static byte[] measure(Vector3f position, float range, @Nullable CaveRock rock) {
    byte[] shares = new byte[TEXELS * TEXELS];
    for (int i = 0; i < shares.length; i++) {
      shares[i] =
          (byte)
              (rock == null
                  ? 255
                  : Math.round(255 * rock.distanceToRock(position, direction(i), range) / range));
    }
    return shares;
  }

  /** The lower half of the sphere is the square's inner diamond, and the upper half its corners. */
  private static Vector3f direction(int texel) {
    int row = texel / TEXELS;
    float u = 2f * (texel % TEXELS) / (TEXELS - 1) - 1;
    float v = 2f * row / (TEXELS - 1) - 1;
    float up = Math.abs(u) + Math.abs(v) - 1;
    float fold = Math.max(0, up);
    return new Vector3f(u - Math.copySign(fold, u), up, v - Math.copySign(fold, v))
        .normalizeLocal();
  }

  /** The distance to the rock for each texel, in 255ths of its range. It is slow the first time. */
  byte[] distances() {
    return distances.get();
  }

  /** Whether any of its light ends within {@code slack} metres of a chunk. */
  boolean reaches(CaveVolume volume, VoxelChunk.Key key, float slack) {
    byte[] shares = distances();
    for (int i = 0; i < shares.length; i++) {
      if (volume.distance(
              key, direction(i).multLocal((shares[i] & 0xFF) / 255f * place.w).addLocal(position))
          < slack) {
        return true;
      }
    }
    return false;
  }

  Vector3f position() {
    return position;
  }
}
