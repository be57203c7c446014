package dev.understory.cave.volume;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.understory.cave.CaveStyle;
import dev.understory.cave.RockNoise;
import dev.understory.cave.Vertical;
import dev.understory.cave.network.CrossSection;
import dev.understory.core.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts passages into rock, in three layers. Rooms are hollowed out first, and noise shapes them
 * freely. Then a bank of rock is put back under every link that is walked, and last a lane is
 * cleared along every link. So no room takes another's floor away: where a passage crosses a shaft
 * or a hall, its bank is a natural bridge.
 *
 * <pre>
 *        .-~~~~~~~-.
 *      /    .---.    \     room
 *     |     |   |     |    lane
 *      \ __|___|__  /
 *           \_____/        bank
 * </pre>
 */
final class PassageRock {
  private static final float BANK_HALF_WIDTH = 1.6f;
  private static final float BANK_DEPTH = 1.9f;

  /** The middle of a lane is level to so many metres on each side, and its edges rise. */
  private static final float TREAD = 0.4f;

  /** The height of a room's widest part, as a share of its whole height. */
  private static final float WAIST = 0.38f;

  /** The axis of a pitch lies so many metres above its link. */
  private static final float CHEST = 1.2f;

  /** The most that the octaves of the noise add up to. */
  private static final float NOISE_PEAK = 1.4f;

  /** The box outside which a link or a cylinder changes nothing. */
  record Bounds(Vector3f centre, float reach, float bottom, float top) {}

  /** One of the two, with its bounds. */
  private record Piece(
      Bounds bounds, Passages.@Nullable Link link, Passages.@Nullable Cylinder cylinder) {}

  private final MapIndex<Piece> index = new MapIndex<>(4);
  private final List<Bounds> bounds = new ArrayList<>();
  private final RockNoise noise;
  private final float roughness;
  private final boolean blocks;
  private final float laneHalfWidth;

  PassageRock(Passages passages, float roughness, CaveStyle style, Rng rng) {
    this.roughness = roughness;
    noise = new RockNoise(rng);
    blocks = style == CaveStyle.BLOCKS;
    laneHalfWidth = blocks ? 1.05f : 0.9f;
    passages.links().forEach(link -> add(new Piece(bounds(link), link, null)));
    for (Passages.Cylinder cylinder : passages.cylinders()) {
      float reach =
          (cylinder.air() ? 1 : 2) * cylinder.radius()
              + 2
              + NOISE_PEAK * amplitude(cylinder.radius());
      Vector3f centre = new Vector3f(cylinder.x(), 0, cylinder.z());
      add(
          new Piece(
              new Bounds(centre, reach, cylinder.bottom() - 2, cylinder.top() + 2),
              null,
              cylinder));
    }
  }

  private void add(Piece piece) {
    index.add(piece, piece.bounds.centre, piece.bounds.reach);
    bounds.add(piece.bounds);
  }

  private Bounds bounds(Passages.Link link) {
    float halfWidth = Math.max(link.start().section().width(), link.end().section().width()) / 2;
    float height = Math.max(link.start().section().height(), link.end().section().height());
    float lesser = Math.min(halfWidth, (1 - WAIST) * height);
    float swell = 1 + NOISE_PEAK * amplitude(lesser) / lesser;
    float above =
        link.isPitch()
            ? CHEST + halfWidth + NOISE_PEAK * amplitude(halfWidth)
            : height * (WAIST + (1 - WAIST) * swell);
    Vector3f middle = link.at(0.5f);
    return new Bounds(
        middle,
        Math.max(BANK_HALF_WIDTH, halfWidth * swell) + link.run() / 2 + 1.5f,
        middle.y - link.rise() / 2 - BANK_DEPTH - 1.5f,
        middle.y + link.rise() / 2 + Math.max(3, above) + 1.5f);
  }

  /** How far noise moves the wall of a room of some radius. */
  private float amplitude(float radius) {
    return roughness * Math.min(1.6f, 0.3f * radius + 0.08f);
  }

  List<Bounds> bounds() {
    return bounds;
  }

  /** Some rock with the passages cut into it, along a vertical, for heights between two. */
  Vertical cut(Vertical rock, float x, float z, float bottom, float top) {
    List<Slice> slices = null;
    List<Piece> pieces = index.at(x, z);
    for (int i = 0; i < pieces.size(); i++) {
      Bounds box = pieces.get(i).bounds;
      if (box.top >= bottom
          && box.bottom <= top
          && FastMath.sqr(x - box.centre.x) + FastMath.sqr(z - box.centre.z)
              < box.reach * box.reach) {
        slices = slices == null ? new ArrayList<>() : slices;
        slices.add(slice(pieces.get(i), x, z));
      }
    }
    return slices == null ? rock : new Column(rock, x, z, slices.toArray(new Slice[0]));
  }

  private Slice slice(Piece piece, float x, float z) {
    Passages.Link link = piece.link;
    if (link == null) {
      return new CylinderSlice(piece.bounds, Objects.requireNonNull(piece.cylinder), x, z);
    }
    return link.isPitch()
        ? new PitchSlice(piece.bounds, link, x, z)
        : new WalkSlice(piece.bounds, link, x, z);
  }

  /** One vertical, and the three layers at the height that it is asked for. */
  private final class Column implements Vertical {
    private final Vertical rock;
    private final float x;
    private final float z;
    private final Slice[] slices;
    private final float dip;
    private final float mounds;
    private float room;
    private float bank;
    private float lane;
    private float relief;

    Column(Vertical rock, float x, float z, Slice[] slices) {
      this.rock = rock;
      this.x = x;
      this.z = z;
      this.slices = slices;
      dip = 2.5f * noise.at(x / 31 + 50, z / 31);
      mounds =
          0.5f + 0.35f * noise.at(x / 3.7f, z / 3.7f) + 0.15f * noise.at(x / 1.3f + 70, z / 1.3f);
    }

    @Override
    public float density(float y) {
      room = rock.density(y);
      bank = -Float.MAX_VALUE;
      lane = SOLID;
      relief = Float.NaN;
      for (Slice slice : slices) {
        if (y >= slice.bottom && y <= slice.top) {
          if (Float.isNaN(relief)) {
            relief = reliefAt(y);
          }
          slice.shape(y, this);
        }
      }
      return Math.max(lane, Math.min(room, -bank));
    }

    private float reliefAt(float y) {
      return 0.72f * noise.at(x / 4.3f, y / 3.4f, z / 4.3f)
          + 0.3f * noise.at((0.8f * x + 0.6f * z) / 1.6f, y / 1.2f, (0.8f * z - 0.6f * x) / 1.6f)
          + 0.38f * noise.at((y + dip) / 0.8f, 0.5f);
    }
  }

  /** What one piece is along a vertical. */
  private abstract static class Slice {
    final float bottom;
    final float top;

    Slice(Bounds bounds) {
      bottom = bounds.bottom;
      top = bounds.top;
    }

    /** Adds its part to the column's layers. */
    abstract void shape(float y, Column column);
  }

  private final class WalkSlice extends Slice {
    private final float aside;
    private final float floor;
    private final float pastTheEnd;
    private final float slope;
    private final float headroom;
    private final CrossSection section;

    WalkSlice(Bounds bounds, Passages.Link link, float x, float z) {
      super(bounds);
      Vector3f from = link.start().floor();
      Vector3f to = link.end().floor();
      float run = Math.max(1e-3f, link.run());
      float along = ((x - from.x) * (to.x - from.x) + (z - from.z) * (to.z - from.z)) / (run * run);
      float share = FastMath.saturate(along);
      aside =
          FastMath.sqrt(
              FastMath.sqr(x - from.x - share * (to.x - from.x))
                  + FastMath.sqr(z - from.z - share * (to.z - from.z)));
      floor = from.y + share * (to.y - from.y);
      pastTheEnd = Math.abs(along - share) * run;
      slope = link.rise() / run;
      section = link.start().section().towards(link.end().section(), share);
      headroom = blocks ? 2.9f : link.isCrawl() ? 1.65f : 2.6f;
    }

    @Override
    void shape(float y, Column column) {
      float above = y - floor;
      float up = (1 - WAIST) * section.height();
      float slot = section.keyhole() * FastMath.saturate((0.58f - above / section.height()) * 7);
      float halfWidth = section.width() / 2;
      float across = aside / (halfWidth * (1 - 0.56f * slot));
      float over = (above - WAIST * section.height()) / up;
      float lesser = Math.min(halfWidth, up);
      float oval = 1 - FastMath.sqrt(across * across + over * over * (over < 0 ? 0.4f : 1));
      float bowl =
          (0.1f + 0.085f * halfWidth) * across * across
              + slope * pastTheEnd
              + column.mounds * Math.min(0.55f, 0.22f * Math.max(0, aside - 0.7f));
      column.room =
          Math.max(
              column.room,
              RockNoise.smoothMin(
                  oval * lesser + amplitude(lesser) * (1 - 0.4f * slot) * column.relief,
                  above - bowl + 0.05f,
                  0.7f));
      if (aside < 2 * BANK_HALF_WIDTH) {
        float under = -above - 0.6f * pastTheEnd;
        float round =
            1
                - FastMath.sqrt(
                    FastMath.sqr((aside + 0.7f * pastTheEnd) / BANK_HALF_WIDTH)
                        + FastMath.sqr(above / BANK_DEPTH));
        column.bank =
            Math.max(
                column.bank,
                Math.min(under, round * BANK_HALF_WIDTH + 0.25f * (0.5f + column.relief)));
        float open = RockNoise.smoothMin(laneHalfWidth - aside, headroom - above, 0.5f);
        column.lane =
            Math.max(
                column.lane, Math.min(open, above - 0.55f * Math.max(pastTheEnd, aside - TREAD)));
      }
    }
  }

  private final class PitchSlice extends Slice {
    /** A lane on a pitch is this much higher than it is wide. */
    private static final float STRETCH = 1.45f;

    private final Passages.Link link;
    private final Vector3f way;
    private final float east;
    private final float south;
    private final float foot;

    PitchSlice(Bounds bounds, Passages.Link link, float x, float z) {
      super(bounds);
      this.link = link;
      Vector3f from = link.start().floor();
      way = link.end().floor().subtract(from);
      east = x - from.x;
      south = z - from.z;
      foot = Math.min(from.y, link.end().floor().y);
    }

    @Override
    void shape(float y, Column column) {
      float up = y - CHEST - link.start().floor().y;
      float radius =
          Math.max(
              1.3f, Math.min(link.start().section().width(), link.end().section().width()) / 2);
      float tube = radius - distance(up, 1) + amplitude(radius) * column.relief;
      float aside = Math.max(0, distance(foot - link.start().floor().y, 1) - TREAD);
      column.room = Math.max(column.room, Math.min(tube, y - foot - 0.1f * aside));
      column.lane =
          Math.max(column.lane, Math.min(laneHalfWidth + 0.05f - distance(up, STRETCH), y - foot));
    }

    /** From the link, with heights divided by {@code stretch}. */
    private float distance(float up, float stretch) {
      float y = up / stretch;
      float rise = way.y / stretch;
      float share =
          FastMath.saturate(
              (east * way.x + y * rise + south * way.z)
                  / (way.x * way.x + rise * rise + way.z * way.z));
      return FastMath.sqrt(
          FastMath.sqr(east - share * way.x)
              + FastMath.sqr(y - share * rise)
              + FastMath.sqr(south - share * way.z));
    }
  }

  private final class CylinderSlice extends Slice {
    private final Passages.Cylinder cylinder;
    private final float aside;

    CylinderSlice(Bounds bounds, Passages.Cylinder cylinder, float x, float z) {
      super(bounds);
      this.cylinder = cylinder;
      aside = FastMath.sqrt(FastMath.sqr(x - cylinder.x()) + FastMath.sqr(z - cylinder.z()));
    }

    @Override
    void shape(float y, Column column) {
      float fromEnd = Math.min(y - cylinder.bottom(), cylinder.top() - y);
      float radius = cylinder.radius();
      if (cylinder.air()) {
        // However rough the rock is, a shaft keeps within a metre and a half of its radius.
        float relief = Math.min(1.05f, amplitude(radius)) * column.relief;
        column.room = Math.max(column.room, Math.min(fromEnd, radius - aside + relief));
      } else {
        float flare = Math.min(radius, 1.6f) * 2 / (2 + Math.max(0, fromEnd - 2));
        column.bank =
            Math.max(column.bank, Math.min(fromEnd, radius + flare - aside + 0.3f * column.relief));
      }
    }
  }
}
