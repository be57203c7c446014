package dev.understory.mesh.texture;

import dev.understory.lsystem.Appearance;

/** The three pictures that a kind of tree is dressed in. */
public record TreeTextures(Pixels bark, Pixels upperBark, Pixels spray) {
  public static TreeTextures paint(Appearance appearance) {
    return new TreeTextures(
        BarkTexture.paint(appearance.bark()),
        BarkTexture.paint(appearance.upperBark()),
        SprayTexture.paint(appearance.foliage()));
  }

  /** The same with leafless twigs for a spray. */
  public static TreeTextures paintBare(Appearance appearance) {
    return new TreeTextures(
        BarkTexture.paint(appearance.bark()),
        BarkTexture.paint(appearance.upperBark()),
        BareTwigs.paint());
  }
}
