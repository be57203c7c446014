package dev.understory.terrain;

import dev.understory.core.ArrayCodec;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished landscape as bytes, from which it comes back exactly. Only the code that wrote them
 * can read them.
 */
public final class LandscapeCodec {
  private LandscapeCodec() {}

  public static void write(Landscape land, DataOutput out) throws IOException {
    if (land.ground().fine() != null) {
      throw new IllegalArgumentException("fine ground is made on demand, and cannot be written");
    }
    write(land.heights(), out);
    write(land.ground(), out);
    write(land.water(), out);
    ArrayCodec.write(land.walkableGround().openEdges.east, out);
    ArrayCodec.write(land.walkableGround().openEdges.south, out);
    ArrayCodec.write(land.walkableGround().reachable, out);
    Spot start = land.start();
    ArrayCodec.write(new float[] {start.x(), start.y(), start.z(), start.heading()}, out);
    out.writeDouble(land.maxStep());
    out.writeDouble(land.traversablePercent());
    out.writeBoolean(land.startIsComposed());
  }

  private static void write(Water water, DataOutput out) throws IOException {
    int width = water.ground().width();
    out.writeInt(water.lakes().size());
    for (Lake lake : water.lakes()) {
      out.writeFloat(lake.level());
      ArrayCodec.write(lake.points(width), out);
    }
    out.writeFloat(water.level());
    out.writeInt(water.streams().width);
    ArrayCodec.write(water.streams().surface, out);
    write(water.moisture(), out);
  }

  private static void write(HeightField field, DataOutput out) throws IOException {
    out.writeInt(field.width());
    out.writeInt(field.height());
    out.writeFloat(field.cellSize());
    ArrayCodec.write(field.toArray(), out);
  }

  public static Landscape read(DataInput in) throws IOException {
    HeightField heights = field(in);
    HeightField ground = field(in);
    Water water = water(ground, in);
    EdgeMask openEdges = new EdgeMask(ground.width(), ArrayCodec.bits(in), ArrayCodec.bits(in));
    WalkableGround walkableGround = new WalkableGround(ground, openEdges, ArrayCodec.bits(in));
    float[] at = ArrayCodec.floats(in);
    Spot start = new Spot(at[0], at[1], at[2], at[3]);
    return new Landscape(
        heights,
        ground,
        water,
        walkableGround,
        start,
        in.readDouble(),
        in.readDouble(),
        in.readBoolean());
  }

  private static Water water(HeightField ground, DataInput in) throws IOException {
    List<Lake> lakes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      lakes.add(new Lake(in.readFloat(), ArrayCodec.ints(in), ground.width()));
    }
    Water water =
        new Water(ground, in.readFloat(), lakes, new Streams(in.readInt(), ArrayCodec.floats(in)));
    water.moisture = field(in);
    return water;
  }

  private static HeightField field(DataInput in) throws IOException {
    return new HeightField(in.readInt(), in.readInt(), in.readFloat(), ArrayCodec.floats(in));
  }
}
