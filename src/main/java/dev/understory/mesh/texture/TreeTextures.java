package dev.understory.mesh.texture;

import dev.understory.lsystem.Appearance;

/** The three textures of a kind of tree. */
public record TreeTextures(Pixels bark, Pixels upperBark, Pixels spray) {
  private static final int TRUNK_PIXELS = 256;
  private static final int STEM_PIXELS = 64;

  /** For a tree in leaf. */
  public static TreeTextures paint(Appearance appearance) {
    return paint(appearance, false, false);
  }

  /** If {@code bare}, with leafless twigs for a spray; if a {@code shrub}, with coarser bark. */
  public static TreeTextures paint(Appearance appearance, boolean bare, boolean shrub) {
    int width = shrub ? STEM_PIXELS : TRUNK_PIXELS;
    Pixels bark = BarkTexture.paint(appearance.bark(), width);
    return new TreeTextures(
        bark,
        appearance.upperBark().equals(appearance.bark())
            ? bark
            : BarkTexture.paint(appearance.upperBark(), width),
        bare ? BareTwigTexture.paint() : SprayTexture.paint(appearance.foliage()));
  }
}
