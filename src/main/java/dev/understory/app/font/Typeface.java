package dev.understory.app.font;

import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointBitmapBox;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointHMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointKernAdvance;
import static org.lwjgl.stb.STBTruetype.stbtt_InitFont;
import static org.lwjgl.stb.STBTruetype.stbtt_MakeCodepointBitmap;
import static org.lwjgl.stb.STBTruetype.stbtt_ScaleForMappingEmToPixels;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lwjgl.stb.STBTTFontinfo;

/** One weight of Inter, rasterised for each size at which it is shown, so that it stays crisp. */
public final class Typeface {
  /** jME places glyphs on whole pixels of the atlas; twice as many give even spacing. */
  private static final int OVERSAMPLING = 2;

  private static final int PADDING = 2;
  private static final int LAST_LATIN = 0x17F;
  private static final int LAST_KERNED = '~';
  private static final String SYMBOLS = "–—‘’“”•…←↑→↓−≤≥✓▼";

  private final AssetManager assets;

  /** Held here because stb keeps only its address. */
  private final ByteBuffer file;

  private final STBTTFontinfo info = STBTTFontinfo.create();

  /** By the codes of two neighbours, in the font's own units. */
  private final int[][] kerning = new int[LAST_KERNED + 1][];

  private final Map<Integer, BitmapFont> sizes = new HashMap<>();

  /** Loads a weight, such as "Regular". */
  public Typeface(AssetManager assets, String weight) {
    this.assets = assets;
    try (InputStream in =
        Typeface.class.getResourceAsStream(
            "/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf")) {
      file = BufferUtils.createByteBuffer(Objects.requireNonNull(in, weight).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!stbtt_InitFont(info, file)) {
      throw new IllegalStateException("cannot read Inter " + weight);
    }
    Arrays.setAll(kerning, this::kerningAfter);
  }

  /** The font to draw at a size of so many pixels to the em. */
  public BitmapFont at(int pixels) {
    return sizes.computeIfAbsent(pixels, size -> rasterise(size * OVERSAMPLING));
  }

  /** A font with no glyphs, for elements that have not been given their type yet. */
  public static BitmapFont blank(AssetManager assets) {
    BitmapCharacterSet set = new BitmapCharacterSet();
    set.setRenderedSize(1);
    return font(set, page(assets, ByteBuffer.allocate(1), 1, 1));
  }

  /** Whether a letter or sign of a keyboard can be drawn. */
  public static boolean has(char sign) {
    return sign > ' ' && sign <= LAST_LATIN;
  }

  /** Frees the sizes that have been drawn: a resized window would gather them without end. */
  public void freeSizes() {
    sizes
        .values()
        .forEach(
            font ->
                font.getPage(0).getTextureParam("ColorMap").getTextureValue().getImage().dispose());
    sizes.clear();
  }

  private BitmapFont rasterise(int em) {
    float scale = stbtt_ScaleForMappingEmToPixels(info, em);
    BitmapCharacterSet set = new BitmapCharacterSet();
    set.setRenderedSize(em);
    set.setLineHeight(OVERSAMPLING * Math.round(1.32f * em / OVERSAMPLING));
    set.setBase(OVERSAMPLING * Math.round(1.02f * em / OVERSAMPLING));
    set.setWidth(20 * em);
    List<BitmapCharacter> glyphs = layOut(set, scale);
    ByteBuffer coverage = BufferUtils.createByteBuffer(set.getWidth() * set.getHeight());
    for (BitmapCharacter glyph : glyphs) {
      coverage.position((glyph.getY() + PADDING) * set.getWidth() + glyph.getX() + PADDING);
      stbtt_MakeCodepointBitmap(
          info,
          coverage,
          glyph.getWidth() - 2 * PADDING,
          glyph.getHeight() - 2 * PADDING,
          set.getWidth(),
          scale,
          scale,
          glyph.getChar());
      kern(glyph, scale);
    }
    return font(set, page(assets, coverage, set.getWidth(), set.getHeight()));
  }

  private static BitmapFont font(BitmapCharacterSet set, Material page) {
    BitmapFont font = new BitmapFont();
    font.setCharSet(set);
    font.setPages(new Material[] {page});
    return font;
  }

  private void kern(BitmapCharacter glyph, float scale) {
    if (glyph.getChar() <= LAST_KERNED) {
      int[] advances = kerning[glyph.getChar()];
      for (char next = '!'; next <= LAST_KERNED; next++) {
        int pixels = Math.round(scale * advances[next]);
        if (pixels != 0) {
          glyph.addKerning(next, pixels);
        }
      }
    }
  }

  private int[] kerningAfter(int code) {
    int[] advances = new int[LAST_KERNED + 1];
    for (int next = '!'; next <= LAST_KERNED && code >= ' '; next++) {
      advances[next] = stbtt_GetCodepointKernAdvance(info, code, next);
    }
    return advances;
  }

  /** Gives each glyph a place in rows of the atlas, and the atlas its height. */
  private List<BitmapCharacter> layOut(BitmapCharacterSet set, float scale) {
    List<BitmapCharacter> glyphs = new ArrayList<>();
    int[][] box = new int[4][1];
    int[] advance = new int[1];
    int x = 0;
    int y = 0;
    int bottom = 0;
    for (int code :
        IntStream.concat(
                IntStream.rangeClosed(' ', LAST_LATIN).filter(c -> !Character.isISOControl(c)),
                SYMBOLS.chars())
            .toArray()) {
      stbtt_GetCodepointBitmapBox(info, code, scale, scale, box[0], box[1], box[2], box[3]);
      stbtt_GetCodepointHMetrics(info, code, advance, null);
      BitmapCharacter glyph = new BitmapCharacter((char) code);
      glyph.setWidth(box[2][0] - box[0][0] + 2 * PADDING);
      glyph.setHeight(box[3][0] - box[1][0] + 2 * PADDING);
      if (x + glyph.getWidth() > set.getWidth()) {
        x = 0;
        y = bottom;
      }
      glyph.setX(x);
      glyph.setY(y);
      glyph.setXOffset(box[0][0] - PADDING);
      glyph.setYOffset(set.getBase() + box[1][0] - PADDING);
      glyph.setXAdvance(Math.round(advance[0] * scale));
      set.addCharacter(code, glyph);
      glyphs.add(glyph);
      x += glyph.getWidth();
      bottom = Math.max(bottom, y + glyph.getHeight());
    }
    set.setHeight(bottom + PADDING);
    return glyphs;
  }

  private static Material page(AssetManager assets, ByteBuffer coverage, int width, int height) {
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * width * height);
    byte[] line = new byte[width];
    // Textures begin at the bottom row.
    for (int row = height - 1; row >= 0; row--) {
      coverage.get(row * width, line);
      pixels.put(white(line));
    }
    Texture2D atlas =
        new Texture2D(
            new Image(Image.Format.RGBA8, width, height, pixels.flip(), ColorSpace.Linear));
    atlas.setMinFilter(Texture.MinFilter.BilinearNoMipMaps);
    Material page = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    page.setTexture("ColorMap", atlas);
    page.setBoolean("VertexColor", true);
    page.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    return page;
  }

  private static byte[] white(byte[] alphas) {
    byte[] rgba = new byte[4 * alphas.length];
    Arrays.fill(rgba, (byte) 0xFF);
    for (int i = 0; i < alphas.length; i++) {
      rgba[4 * i + 3] = alphas[i];
    }
    return rgba;
  }
}
