package dev.understory.mesh.texture;

/** An sRGB colour with channels from 0 to 1. */
record SrgbColour(float red, float green, float blue) {
  static SrgbColour of(int rgb) {
    return new SrgbColour((rgb >> 16) / 255f, ((rgb >> 8) & 0xff) / 255f, (rgb & 0xff) / 255f);
  }

  SrgbColour times(double brightness) {
    float factor = (float) brightness;
    return new SrgbColour(red * factor, green * factor, blue * factor);
  }

  /** A blend with {@code share}, clamped to 0 to 1, of the other colour. */
  SrgbColour towards(SrgbColour other, double share) {
    float t = share < 0 ? 0 : share > 1 ? 1 : (float) share;
    return new SrgbColour(
        red + (other.red - red) * t,
        green + (other.green - green) * t,
        blue + (other.blue - blue) * t);
  }
}
