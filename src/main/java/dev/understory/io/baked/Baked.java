package dev.understory.io.baked;

import dev.understory.core.Checksum;
import dev.understory.forest.Stand;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TreeMeshCodec;
import dev.understory.mesh.texture.Pixels;
import dev.understory.terrain.Landscape;
import dev.understory.terrain.LandscapeCodec;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Things that are slow to make, and that the build has made ahead of time and packed into the jar.
 * Each is found by its recipe, a text that says all it depends on; what is not found is made on the
 * spot. The jar's own code baked them, so they cannot be stale and their layout needs no version.
 *
 * @param <T> the kind of thing
 */
public final class Baked<T> {
  public static final Baked<List<Pixels>> PICTURES =
      new Baked<>("pictures", BakedLayout::readPictures, BakedLayout::writePictures);
  public static final Baked<TreeMesh> TREE =
      new Baked<>("tree", TreeMeshCodec::read, TreeMeshCodec::write);
  public static final Baked<Landscape> LAND =
      new Baked<>("land", LandscapeCodec::read, LandscapeCodec::write);
  public static final Baked<Stand> STAND =
      new Baked<>("stand", BakedLayout::readStand, BakedLayout::writeStand);

  private static volatile @Nullable Path oven;

  private interface Reader<T> {
    T read(DataInput in) throws IOException;
  }

  private interface Writer<T> {
    void write(T thing, DataOutput out) throws IOException;
  }

  private final String kind;
  private final Reader<T> reader;
  private final Writer<T> writer;

  private Baked(String kind, Reader<T> reader, Writer<T> writer) {
    this.kind = kind;
    this.reader = reader;
    this.writer = writer;
  }

  /** Runs a task, and writes all that it had to make under the root of a jar or class folder. */
  public static void into(Path root, Runnable task) {
    oven = root;
    try {
      task.run();
    } finally {
      oven = null;
    }
  }

  /** The thing of this recipe: from the jar if it is there, and else from {@code maker}. */
  public T take(String recipe, Supplier<T> maker) {
    return take(Baked.class.getClassLoader(), recipe, maker);
  }

  T take(ClassLoader jar, String recipe, Supplier<T> maker) {
    Checksum checksum = new Checksum();
    recipe.chars().forEach(checksum::add);
    String name = "baked/" + checksum.hex() + "." + kind;
    try (InputStream baked = jar.getResourceAsStream(name)) {
      if (baked != null) {
        return reader.read(new DataInputStream(new BufferedInputStream(baked)));
      }
      T made = maker.get();
      Path root = oven;
      if (root != null) {
        write(made, root.resolve(name));
      }
      return made;
    } catch (IOException e) {
      throw new UncheckedIOException("the jar's " + name + " is damaged; build the jar again", e);
    }
  }

  private synchronized void write(T thing, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      writer.write(thing, out);
    }
  }
}
