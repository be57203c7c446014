package dev.understory.mesh.texture;

/** An sRGB colour with channels from 0 to 1. */
record Paint(float red, float green, float blue) {
  static Paint of(int rgb) {
    return new Paint((rgb >> 16) / 255f, ((rgb >> 8) & 0xff) / 255f, (rgb & 0xff) / 255f);
  }

  Paint times(double brightness) {
    float factor = (float) brightness;
    return new Paint(red * factor, green * factor, blue * factor);
  }

  /** A blend with {@code share}, clamped to 0 to 1, of the other colour. */
  Paint towards(Paint other, double share) {
    float t = share < 0 ? 0 : share > 1 ? 1 : (float) share;
    return new Paint(
        red + (other.red - red) * t,
        green + (other.green - green) * t,
        blue + (other.blue - blue) * t);
  }
}
