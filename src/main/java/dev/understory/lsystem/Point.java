package dev.understory.lsystem;

/** A position or a direction, with Y up. */
public record Point(double x, double y, double z) {
  public static final Point ORIGIN = new Point(0, 0, 0);
  public static final Point UP = new Point(0, 1, 0);

  /** This, moved {@code times} along {@code step}. */
  public Point plus(Point step, double times) {
    return new Point(x + step.x * times, y + step.y * times, z + step.z * times);
  }

  /** The step from {@code other} to this. */
  public Point minus(Point other) {
    return plus(other, -1);
  }

  public Point times(double factor) {
    return ORIGIN.plus(this, factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction at length 1; up if there is no direction. */
  public Point unit() {
    double length = length();
    return length < 1e-12 ? UP : times(1 / length);
  }

  /** This, turned anticlockwise about a unit {@code axis} (Rodrigues' formula). */
  public Point turned(Point axis, double radians) {
    double cos = StrictMath.cos(radians);
    return times(cos)
        .plus(axis.cross(this), StrictMath.sin(radians))
        .plus(axis, axis.dot(this) * (1 - cos));
  }
}
