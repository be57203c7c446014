package dev.understory.scene.physics;

import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.system.NativeLibraryLoader;
import dev.understory.io.UserFolders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.lwjgl.system.Configuration;

/** Unpacks the native libraries into a folder of the user's own, and loads Minie's. */
public final class Natives {
  private static boolean loaded;

  private Natives() {}

  /** Makes physics ready to use, with or without a window. Further calls do nothing. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    if (!isBulletLoaded()) {
      unpack();
    }
    NativeLibrary.setStartupMessageEnabled(false);
    // Minie reports every fixed body that it makes, and a cave makes thousands.
    PhysicsRigidBody.logger2.setLevel(java.util.logging.Level.WARNING);
    // The library looks up its Java classes when it makes its first shape, without a lock. A mesh
    // that
    // another thread makes meanwhile comes out empty, so the first is made here.
    new SphereCollisionShape(1).setUserIndex(0);
    loaded = true;
  }

  /**
   * A host's jME loads it when it opens its window, and a second copy would not know the first's
   * objects.
   */
  private static boolean isBulletLoaded() {
    try {
      return !NativeLibrary.versionNumber().isEmpty();
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static void unpack() {
    try {
      Path folder = folder();
      NativeLibraryLoader.setCustomExtractionFolder(folder.toString());
      Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(folder.toString());
      // They are unpacked from this very jar, and hashing them takes a while.
      Configuration.DISABLE_HASH_CHECKS.set(true);
      // Two programs that start together must not load each other's half-unpacked file.
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        NativeLibraryLoader.loadNativeLibrary("bulletjme", true);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot unpack the native libraries (" + e.getMessage() + ")", e);
    }
  }

  /** In the user's cache; or, for a user with no home to write in, a private temporary folder. */
  private static Path folder() throws IOException {
    Path folder = UserFolders.cache().resolve("natives");
    // For a user whom the system does not know, Java gives the home as "?".
    if (folder.isAbsolute()
        && (Files.isDirectory(folder) || folder.toFile().mkdirs())
        && Files.isWritable(folder)) {
      return folder;
    }
    Path temporary = Files.createTempDirectory("understory-natives");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary.toFile())));
    return temporary;
  }

  private static void delete(File file) {
    for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(inner);
    }
    file.delete();
  }
}
