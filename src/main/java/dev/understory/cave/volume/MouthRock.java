package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.RockNoise;
import dev.understory.cave.Vertical;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The knoll of boulders around a cave's mouth, as voxels. Its centre is at x = 0, z = 0, y is the
 * height above the ground, and its tunnel runs from the centre towards +z.
 */
public final class MouthRock {
  /** Nothing of it lies further from its centre, in metres. */
  public static final float RADIUS = 10;

  /** How far from the centre the tunnel opens, in metres. */
  public static final float DOOR = 5;

  public static final float TUNNEL_HEIGHT = 3.7f;

  private static final float VOXEL = RADIUS / VoxelChunk.SIDE;

  private static final RockNoise NOISE = new RockNoise(5);

  /** A rounded box: its middle, half its size, its turn about the vertical, and its lean. */
  private record Boulder(Vector3f middle, Vector3f half, float turn, float lean) {
    float distance(float x, float y, float z) {
      float east = x - middle.x;
      float up = y - middle.y;
      float south = z - middle.z;
      float rounding = 0.4f * Math.min(half.y, 1.5f);
      float u = Math.abs(east + turn * south + lean * up) - half.x + rounding;
      float v = Math.abs(up - lean * east + 0.5f * turn * south) - half.y + rounding;
      float w = Math.abs(south - turn * east) - half.z + rounding;
      float outside =
          FastMath.sqr(Math.max(u, 0))
              + FastMath.sqr(Math.max(v, 0))
              + FastMath.sqr(Math.max(w, 0));
      return FastMath.sqrt(outside) + Math.min(0, Math.max(u, Math.max(v, w))) - rounding;
    }
  }

  private static final List<Boulder> BOULDERS =
      List.of(
          new Boulder(new Vector3f(0, 1.6f, -0.7f), new Vector3f(4, 3.6f, 4.2f), 0.1f, 0.05f),
          new Boulder(
              new Vector3f(-3.1f, 1.3f, 3.3f), new Vector3f(1.7f, 2.9f, 2.1f), 0.3f, -0.16f),
          new Boulder(new Vector3f(3.3f, 1, 3.3f), new Vector3f(1.8f, 2.4f, 2.2f), -0.25f, 0.2f),
          new Boulder(
              new Vector3f(-0.3f, 4.6f, 3.5f), new Vector3f(3.5f, 0.95f, 2.7f), 0.14f, -0.17f),
          new Boulder(
              new Vector3f(-1.2f, 6.1f, -0.6f), new Vector3f(2.9f, 1.3f, 2.7f), -0.35f, 0.12f),
          new Boulder(
              new Vector3f(-5.5f, 0.8f, 0.2f), new Vector3f(1.9f, 2.3f, 2.7f), -0.3f, -0.25f),
          new Boulder(new Vector3f(5.4f, 0.5f, -0.6f), new Vector3f(2, 2, 2.8f), 0.4f, 0.3f),
          new Boulder(new Vector3f(0.8f, 0.7f, -5.4f), new Vector3f(3.4f, 2.2f, 2), -0.3f, 0.15f),
          new Boulder(new Vector3f(-5.4f, 0.2f, 5), new Vector3f(1.2f, 1, 1.1f), 0.5f, 0.2f),
          new Boulder(new Vector3f(6.2f, 0.1f, 3.9f), new Vector3f(1.3f, 0.9f, 1), -0.5f, -0.2f),
          new Boulder(new Vector3f(3.6f, 0, 6.9f), new Vector3f(0.8f, 0.65f, 0.7f), 0.4f, 0.1f));

  private MouthRock() {}

  /** Its four chunks. */
  public static List<VoxelChunk> chunks() {
    return chunks((x, z, bottom, top) -> y -> density(x, y, z, tunnel(x, y, z)));
  }

  /** The same with the adit of a cave that has an opening in place of its tunnel. */
  public static List<VoxelChunk> chunks(Cave cave) {
    CaveOpening opening = cave.opening().orElseThrow();
    return chunks(
        (x, z, bottom, top) -> {
          Vector3f ground = opening.inLand(x, 0, z).subtractLocal(opening.origin());
          Vertical adit = cave.rock().along(ground.x, ground.z, ground.y + bottom, ground.y + top);
          return y -> Math.max(density(x, y, z, Float.MAX_VALUE), adit.density(ground.y + y));
        });
  }

  private static List<VoxelChunk> chunks(VoxelChunk.Field field) {
    return IntStream.range(0, 4)
        .mapToObj(i -> new VoxelChunk(new VoxelChunk.Key(i % 2 - 1, 0, i / 2 - 1), VOXEL, field))
        .toList();
  }

  /** How deep in the tunnel a point lies: 0 outside and at its door, and 1 at its far end. */
  public static float depth(float x, float y, float z) {
    return tunnel(x, y, z) < 0.7f ? FastMath.saturate((DOOR - z) / (DOOR + 1)) : 0;
  }

  private static float density(float x, float y, float z, float fromTunnel) {
    float rock = Float.MAX_VALUE;
    float second = Float.MAX_VALUE;
    for (Boulder boulder : BOULDERS) {
      float distance = boulder.distance(x, y, z);
      second = Math.min(second, Math.max(rock, distance));
      rock = Math.min(rock, distance);
    }
    if (rock > 3) {
      return rock;
    }
    float rough =
        0.26f * NOISE.at(x / 2.1f, y / 1.5f, z / 2.1f)
            + 0.1f * NOISE.at(x / 0.8f, y / 0.6f, z / 0.8f);
    float joint = Math.max(0, 0.55f - 0.9f * (second - rock));
    float hollowed = Math.max(rock + joint, -fromTunnel) + rough;
    // The tunnel's floor climbs out of the ground, and buries the plants that grow there.
    float floor =
        Math.max(
            y - Math.min(0.8f, 0.3f * (DOOR + 0.6f - z)), Math.max(Math.abs(x) - 2.6f, -z - 3));
    return Math.max(Math.min(hollowed, floor), -1.5f - y);
  }

  private static float tunnel(float x, float y, float z) {
    float arch = Math.max(0, y - TUNNEL_HEIGHT / 2);
    float end = Math.min(0, z + 0.5f);
    return FastMath.sqrt(x * x + arch * arch + end * end) - TUNNEL_HEIGHT / 2;
  }
}
