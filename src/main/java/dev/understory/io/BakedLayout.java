package dev.understory.io;

import dev.understory.forest.Stand;
import dev.understory.forest.Tree;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Area;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The bytes of what is {@link Baked}: every number as it is, so that all comes back exactly. */
final class BakedLayout {
  private static final int NUMBERS_A_TREE = 10;

  private BakedLayout() {}

  static void writePictures(List<Pixels> pictures, DataOutputStream out) throws IOException {
    out.writeInt(pictures.size());
    for (Pixels picture : pictures) {
      out.writeInt(picture.width());
      out.writeInt(picture.height());
      out.write(picture.rgba());
    }
  }

  static List<Pixels> readPictures(DataInputStream in) throws IOException {
    List<Pixels> pictures = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Pixels picture = new Pixels(in.readInt(), in.readInt());
      in.readFully(picture.rgba());
      pictures.add(picture);
    }
    return pictures;
  }

  static void writeTree(TreeMesh tree, DataOutputStream out) throws IOException {
    for (TriangleMesh mesh : List.of(tree.wood(), tree.foliage())) {
      for (float[] values : List.of(mesh.positions(), mesh.normals(), mesh.uvs(), mesh.colors())) {
        out.writeInt(values.length);
        for (float value : values) {
          out.writeFloat(value);
        }
      }
      out.writeInt(mesh.indices().length);
      for (int index : mesh.indices()) {
        out.writeInt(index);
      }
    }
  }

  static TreeMesh readTree(DataInputStream in) throws IOException {
    return new TreeMesh(readMesh(in), readMesh(in));
  }

  private static TriangleMesh readMesh(DataInputStream in) throws IOException {
    return new TriangleMesh(floats(in), floats(in), floats(in), floats(in), ints(in));
  }

  private static float[] floats(DataInputStream in) throws IOException {
    float[] values = new float[in.readInt()];
    bytes(in, Float.BYTES * values.length).asFloatBuffer().get(values);
    return values;
  }

  private static int[] ints(DataInputStream in) throws IOException {
    int[] values = new int[in.readInt()];
    bytes(in, Integer.BYTES * values.length).asIntBuffer().get(values);
    return values;
  }

  private static ByteBuffer bytes(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  static void writeStand(Stand stand, DataOutputStream out) throws IOException {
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
    out.writeInt(NUMBERS_A_TREE * stand.trees().size());
    for (Tree tree : stand.trees()) {
      out.writeInt(tree.id());
      out.writeInt(names.indexOf(tree.species()));
      out.writeInt(names.indexOf(tree.grammar()));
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
        out.writeFloat(number);
      }
    }
  }

  static Stand readStand(DataInputStream in) throws IOException {
    Area area = new Area(in.readFloat(), in.readFloat(), in.readFloat(), in.readFloat());
    String[] names = new String[in.readInt()];
    for (int i = 0; i < names.length; i++) {
      names[i] = in.readUTF();
    }
    int[] numbers = ints(in);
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
