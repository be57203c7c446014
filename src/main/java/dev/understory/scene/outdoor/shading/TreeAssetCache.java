package dev.understory.scene.outdoor.shading;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.understory.core.Work;
import dev.understory.io.baked.Baked;
import dev.understory.level.Daylight.Season;
import dev.understory.lsystem.Appearance;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.ImpostorAtlas;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TreeVariants;
import dev.understory.mesh.texture.CoverTexture;
import dev.understory.mesh.texture.GroundTexture;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/**
 * Painted pictures and grown trees, kept from one scenery to the next for as long as memory allows.
 * What the jar has {@link Baked} is taken from there. All of it is plain data that nobody changes;
 * each scenery makes and frees its own GPU objects.
 */
public final class TreeAssetCache {
  private static final int MOST_SPECIES = 12;
  private static final int MOST_PICTURES = 4 * MOST_SPECIES;
  private static final int IMPOSTOR_PIXELS = 256;

  /** The models of a species, and the mipmaps of their impostors. */
  public record SpeciesAssets(
      Appearance appearance, List<Model> models, List<Pixels> colors, List<Pixels> shapes) {}

  /** The mipmaps of a tree's textures. */
  public record TextureMipmaps(List<Pixels> bark, List<Pixels> upperBark, List<Pixels> spray) {
    public static TextureMipmaps of(TreeTextures textures) {
      return new TextureMipmaps(
          textures.bark().mipmaps(),
          textures.upperBark().mipmaps(),
          textures.spray().cutOutMipmaps());
    }

    private TreeTextures textures() {
      return new TreeTextures(bark.get(0), upperBark.get(0), spray.get(0));
    }
  }

  /** One derivation, which is meshed at each detail when that is first asked for. */
  public static final class Model {
    /** Of its impostor, as a share of its height. */
    public final float width;

    private final String recipe;
    private final Supplier<Skeleton> skeleton;
    private final Map<TreeDetail, TreeMesh> meshes = new ConcurrentHashMap<>();

    private Model(Grammar grammar, String species, int form) {
      recipe = " form " + form + " of " + species;
      skeleton = Suppliers.memoize(() -> TreeVariants.grow(grammar, form));
      width = ImpostorAtlas.width(mesh(TreeDetail.NEAR));
    }

    public TreeMesh mesh(TreeDetail detail) {
      return meshes.computeIfAbsent(
          detail,
          unused -> Baked.TREE.take(detail + recipe, () -> TreeMesh.of(skeleton.get(), detail)));
    }
  }

  private static final Cache<String, List<Pixels>> PICTURES = cache(MOST_PICTURES);

  private static final Cache<String, SpeciesAssets> TREES = cache(MOST_SPECIES);

  private TreeAssetCache() {}

  /** Whether a season has taken the leaves of such a plant. */
  static boolean bares(Season season, Appearance appearance) {
    return season == Season.WINTER && appearance.foliage().spray().falls();
  }

  public static List<Pixels> clouds(Work work) {
    return picture("clouds", work, () -> GroundTexture.clouds().mipmaps());
  }

  public static List<Pixels> cover(Work work) {
    return picture("cover", work, () -> CoverTexture.atlas().cutOutMipmaps());
  }

  /** The mipmaps of each kind of ground. */
  public static List<List<Pixels>> tiles(Work work) {
    GroundTexture[] kinds = GroundTexture.values();
    List<List<Pixels>> tiles = new ArrayList<>(Collections.nCopies(kinds.length, List.of()));
    work.forEach(
        kinds.length,
        i -> tiles.set(i, picture("ground " + kinds[i], work, () -> kinds[i].paint().mipmaps())));
    return tiles;
  }

  /** A tree's textures, or the smaller ones of a shrub. */
  public static TextureMipmaps textures(
      Appearance appearance, Season season, boolean shrub, Work work) {
    boolean bare = bares(season, appearance);
    Supplier<TreeTextures> painted =
        Suppliers.memoize(() -> TreeTextures.paint(appearance, bare, shrub));
    String recipe = appearance + (bare ? " bare" : "") + (shrub ? " shrub" : "");
    return new TextureMipmaps(
        picture("bark " + recipe, work, () -> painted.get().bark().mipmaps()),
        picture("upper bark " + recipe, work, () -> painted.get().upperBark().mipmaps()),
        picture("spray " + recipe, work, () -> painted.get().spray().cutOutMipmaps()));
  }

  /** The models of a grammar. They are kept by its text, so an edited file is grown anew. */
  public static SpeciesAssets trees(String name, Season season, Work work) {
    String text = Grammars.text(name);
    Grammar grammar = Grammar.parse(name, text);
    String recipe = (bares(season, grammar.appearance()) ? "bare\n" : "in leaf\n") + text;
    return take(TREES, recipe, work, () -> grow(grammar, recipe, season, work));
  }

  private static SpeciesAssets grow(Grammar grammar, String recipe, Season season, Work work) {
    Model[] models = new Model[TreeVariants.COUNT];
    work.forEach(models.length, form -> models[form] = new Model(grammar, recipe, form));
    TextureMipmaps textures = textures(grammar.appearance(), season, false, work);
    Supplier<ImpostorAtlas> sheet = Suppliers.memoize(() -> paintImpostors(models, textures, work));
    return new SpeciesAssets(
        grammar.appearance(),
        List.of(models),
        Baked.PICTURES.take("colors " + recipe, () -> sheet.get().colors().cutOutMipmaps()),
        Baked.PICTURES.take("shapes " + recipe, () -> sheet.get().shapes().mipmaps()));
  }

  private static ImpostorAtlas paintImpostors(Model[] models, TextureMipmaps textures, Work work) {
    ImpostorAtlas sheet = new ImpostorAtlas(textures.textures(), models.length, IMPOSTOR_PIXELS);
    work.forEach(models.length, form -> sheet.draw(form, models[form].mesh(TreeDetail.NEAR)));
    return sheet;
  }

  private static List<Pixels> picture(String recipe, Work work, Supplier<List<Pixels>> painter) {
    return take(PICTURES, recipe, work, () -> Baked.PICTURES.take(recipe, painter));
  }

  /** Waits for other work that is making the same thing, and takes over if that is cancelled. */
  private static <K, V> V take(Cache<K, V> cache, K key, Work work, Supplier<V> maker) {
    while (true) {
      try {
        return cache.get(key, maker::get);
      } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
        work.checkCancelled();
        if (!(e.getCause() instanceof CancellationException)) {
          Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private static <K, V> Cache<K, V> cache(int room) {
    return CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(room).softValues().build();
  }
}
