package dev.understory.scene.forest;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.understory.core.Work;
import dev.understory.level.Daylight.Season;
import dev.understory.lsystem.Appearance;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeForms;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.CoverTexture;
import dev.understory.mesh.texture.GroundTexture;
import dev.understory.mesh.texture.ImpostorSheet;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/**
 * Painted pictures and grown trees, kept from one scenery to the next for as long as memory allows.
 * All of it is plain data that nobody changes; each scenery makes and frees its own GPU objects.
 */
final class Stock {
  private static final int MOST_SPECIES = 12;
  private static final int IMPOSTOR_PIXELS = 256;

  /** The models of a species, and the mipmaps of their impostors. */
  record Grown(
      Appearance appearance, List<Model> models, List<Pixels> colors, List<Pixels> shapes) {}

  /** One derivation, which is meshed at each detail when that is first asked for. */
  static final class Model {
    /** Of its impostor, as a share of its height. */
    final float width;

    private final Skeleton skeleton;
    private final Map<TreeDetail, TreeMesh> meshes = new ConcurrentHashMap<>();

    private Model(Grammar grammar, int form, ImpostorSheet sheet) {
      skeleton = TreeForms.grow(grammar, form);
      width = sheet.draw(form, mesh(TreeDetail.NEAR));
    }

    TreeMesh mesh(TreeDetail detail) {
      return meshes.computeIfAbsent(detail, unused -> TreeMesh.of(skeleton, detail));
    }
  }

  private record Dress(Appearance appearance, boolean bare, boolean shrub) {}

  private record Recipe(String grammarText, boolean bare) {}

  static final Supplier<List<Pixels>> CLOUDS =
      Suppliers.memoize(() -> GroundTexture.clouds().mipmaps());
  static final Supplier<List<Pixels>> COVER =
      Suppliers.memoize(() -> CoverTexture.atlas().cutOutMipmaps());

  private static final Cache<GroundTexture, Pixels> TILES = shelf(GroundTexture.values().length);
  private static final Cache<Dress, TreeTextures> TEXTURES = shelf(MOST_SPECIES);
  private static final Cache<Recipe, Grown> TREES = shelf(MOST_SPECIES);

  private Stock() {}

  /** Whether a season has taken the leaves of such a plant. */
  static boolean bares(Season season, Appearance appearance) {
    return season == Season.WINTER && appearance.foliage().spray().falls();
  }

  static List<Pixels> tiles(Work work) {
    GroundTexture[] kinds = GroundTexture.values();
    Pixels[] tiles = new Pixels[kinds.length];
    work.forEach(kinds.length, i -> tiles[i] = take(TILES, kinds[i], work, kinds[i]::paint));
    return List.of(tiles);
  }

  /** A tree's textures, or the smaller ones of a shrub. */
  static TreeTextures textures(Appearance appearance, Season season, boolean shrub, Work work) {
    boolean bare = bares(season, appearance);
    return take(
        TEXTURES,
        new Dress(appearance, bare, shrub),
        work,
        () -> TreeTextures.paint(appearance, bare, shrub));
  }

  /** The models of a grammar. They are kept by its text, so an edited file is grown anew. */
  static Grown trees(String name, Season season, Work work) {
    String text = Grammars.text(name);
    Grammar grammar = Grammar.parse(name, text);
    return take(
        TREES,
        new Recipe(text, bares(season, grammar.appearance())),
        work,
        () -> grow(grammar, textures(grammar.appearance(), season, false, work), work));
  }

  private static Grown grow(Grammar grammar, TreeTextures textures, Work work) {
    ImpostorSheet sheet = new ImpostorSheet(textures, TreeForms.COUNT, IMPOSTOR_PIXELS);
    Model[] models = new Model[TreeForms.COUNT];
    work.forEach(models.length, form -> models[form] = new Model(grammar, form, sheet));
    return new Grown(
        grammar.appearance(),
        List.of(models),
        sheet.colors().cutOutMipmaps(),
        sheet.shapes().mipmaps());
  }

  /** Waits for other work that is making the same thing, and takes over if that is cancelled. */
  private static <K, V> V take(Cache<K, V> shelf, K key, Work work, Supplier<V> maker) {
    while (true) {
      try {
        return shelf.get(key, maker::get);
      } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
        work.checkCancelled();
        if (!(e.getCause() instanceof CancellationException)) {
          Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private static <K, V> Cache<K, V> shelf(int room) {
    return CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(room).softValues().build();
  }
}
