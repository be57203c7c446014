package dev.understory.io.baked;

import dev.understory.core.ArrayCodec;
import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Area;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@link Baked} pictures and stands as bytes, from which they come back exactly. */
final class BakedLayout {
  private static final int NUMBERS_A_TREE = 10;

  private BakedLayout() {}

  static void writePictures(List<Pixels> pictures, DataOutput out) throws IOException {
    out.writeInt(pictures.size());
    for (Pixels picture : pictures) {
      out.writeInt(picture.width());
      out.writeInt(picture.height());
      out.write(picture.rgba());
    }
  }

  static List<Pixels> readPictures(DataInput in) throws IOException {
    List<Pixels> pictures = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Pixels picture = new Pixels(in.readInt(), in.readInt());
      in.readFully(picture.rgba());
      pictures.add(picture);
    }
    return pictures;
  }

  static void writeStand(Stand stand, DataOutput out) throws IOException {
    Area area = stand.area();
    for (float edge : new float[] {area.west(), area.north(), area.east(), area.south()}) {
      out.writeFloat(edge);
    }
    List<String> names =
        stand.trees().stream()
            .flatMap(tree -> Stream.of(tree.species(), tree.grammar()))
            .distinct()
            .toList();
    out.writeInt(names.size());
    for (String name : names) {
      out.writeUTF(name);
    }
    IntBuffer numbers = IntBuffer.allocate(NUMBERS_A_TREE * stand.trees().size());
    for (Tree tree : stand.trees()) {
      numbers.put(tree.id()).put(names.indexOf(tree.species())).put(names.indexOf(tree.grammar()));
      for (float number :
          new float[] {
            tree.x(),
            tree.y(),
            tree.z(),
            tree.age(),
            tree.growth(),
            tree.height(),
            tree.crownRadius()
          }) {
        numbers.put(Float.floatToRawIntBits(number));
      }
    }
    ArrayCodec.write(numbers.array(), out);
  }

  static Stand readStand(DataInput in) throws IOException {
    Area area = new Area(in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat());
    String[] names = new String[in.readInt()];
    for (int i = 0; i < names.length; i++) {
      names[i] = in.readUTF();
    }
    int[] numbers = ArrayCodec.ints(in);
    List<Tree> trees = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += NUMBERS_A_TREE) {
      trees.add(tree(numbers, at, names));
    }
    return new Stand(area, trees);
  }

  private static Tree tree(int[] numbers, int at, String[] names) {
    return new Tree(
        numbers[at],
        names[numbers[at + 1]],
        names[numbers[at + 2]],
        Float.intBitsToFloat(numbers[at + 3]),
        Float.intBitsToFloat(numbers[at + 4]),
        Float.intBitsToFloat(numbers[at + 5]),
        Float.intBitsToFloat(numbers[at + 6]),
        Float.intBitsToFloat(numbers[at + 7]),
        Float.intBitsToFloat(numbers[at + 8]),
        Float.intBitsToFloat(numbers[at + 9]));
  }
}
