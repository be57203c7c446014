package dev.understory.scene.forest;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import dev.understory.core.Work;
import dev.understory.lsystem.Appearance;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Skeleton;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeForms;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.CoverTexture;
import dev.understory.mesh.texture.GroundTexture;
import dev.understory.mesh.texture.ImpostorSheet;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;
import dev.understory.scene.forest.Budget.Band;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Painted pictures and grown trees, kept from one scenery to the next for as long as memory allows.
 * All of it is plain data that nobody changes; each scenery makes and frees its own GPU objects.
 */
final class Stock {
  private static final int MOST_SPECIES = 12;

  /** The models of a species: each one's mesh levels and impostor width, and their impostors. */
  record Grown(
      List<Map<TreeDetail, TreeMesh>> levels,
      List<Float> widths,
      List<Pixels> colors,
      Pixels shapes) {}

  private record Dress(Appearance appearance, boolean bare) {}

  private record Recipe(String grammarText, Budget budget, boolean bare) {}

  static final Supplier<Pixels> CLOUDS = Suppliers.memoize(GroundTexture::clouds);
  static final Supplier<Pixels> COVER = Suppliers.memoize(CoverTexture::atlas);

  private static final Map<GroundTexture, Pixels> TILES = shelf(GroundTexture.values().length);
  private static final Map<Dress, TreeTextures> TEXTURES = shelf(MOST_SPECIES);
  private static final Map<Recipe, Grown> TREES = shelf(MOST_SPECIES);

  private Stock() {}

  static List<Pixels> tiles(Work work) {
    GroundTexture[] kinds = GroundTexture.values();
    Pixels[] tiles = new Pixels[kinds.length];
    work.forEach(kinds.length, i -> tiles[i] = take(TILES, kinds[i], kinds[i]::paint));
    return List.of(tiles);
  }

  static TreeTextures textures(Appearance appearance, Palette palette) {
    boolean bare = palette.bares(appearance);
    return take(
        TEXTURES,
        new Dress(appearance, bare),
        () -> bare ? TreeTextures.paintBare(appearance) : TreeTextures.paint(appearance));
  }

  /** The models of the grammar that was read from {@code text}, so an edited file is grown anew. */
  static Grown trees(String text, Grammar grammar, Palette palette, Work work) {
    return take(
        TREES,
        new Recipe(text, palette.budget, palette.bares(grammar.appearance())),
        () -> grow(grammar, textures(grammar.appearance(), palette), palette.budget, work));
  }

  private static Grown grow(Grammar grammar, TreeTextures textures, Budget budget, Work work) {
    ImpostorSheet sheet = new ImpostorSheet(textures, TreeForms.COUNT, budget.impostorPixels());
    List<Map<TreeDetail, TreeMesh>> models = new ArrayList<>();
    Float[] widths = new Float[TreeForms.COUNT];
    while (models.size() < widths.length) {
      models.add(new EnumMap<>(TreeDetail.class));
    }
    work.forEach(
        widths.length,
        form -> {
          Skeleton skeleton = TreeForms.grow(grammar, form);
          Map<TreeDetail, TreeMesh> levels = models.get(form);
          Function<TreeDetail, TreeMesh> mesh = detail -> TreeMesh.of(skeleton, detail);
          Stream.concat(
                  budget.bands().stream().map(Band::detail), Stream.ofNullable(budget.caster()))
              .forEach(detail -> levels.computeIfAbsent(detail, mesh));
          widths[form] = sheet.draw(form, levels.computeIfAbsent(TreeDetail.NEAR, mesh));
        });
    return new Grown(models, List.of(widths), sheet.colors().cutOutMipmaps(), sheet.shapes());
  }

  /** No lock is held while a thing is made, so that cancelled work holds up no other. */
  private static <K, V> V take(Map<K, V> shelf, K key, Supplier<V> maker) {
    V thing = shelf.get(key);
    if (thing == null) {
      thing = maker.get();
      shelf.put(key, thing);
    }
    return thing;
  }

  private static <K, V> ConcurrentMap<K, V> shelf(int room) {
    return CacheBuilder.newBuilder()
        .concurrencyLevel(1)
        .maximumSize(room)
        .softValues()
        .<K, V>build()
        .asMap();
  }
}
