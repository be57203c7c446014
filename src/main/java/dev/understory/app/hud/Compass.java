package dev.understory.app.hud;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import dev.understory.app.travel.Place;
import dev.understory.app.ui.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A strip of the horizon, with the cardinal points and the place's landmarks on it. */
final class Compass extends Panel {
  private static final List<String> POINTS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");
  private static final float HALF_SPAN = 1.45f;

  private final List<Label> points = new ArrayList<>();
  private final List<Place.Landmark> landmarks;
  private final List<Label> pins = new ArrayList<>();
  private final List<Label> captions = new ArrayList<>();
  private final int[] metresShown;

  /** Lemur makes new vectors whenever it is asked for a size, so each label is sized once. */
  private final Map<Label, Vector3f> sizes = new HashMap<>();

  private final float width;
  private final float height;

  Compass(Theme theme, List<Place.Landmark> landmarks) {
    this.landmarks = landmarks;
    metresShown = new int[landmarks.size()];
    Arrays.fill(metresShown, -1);
    width = theme.px(380);
    height = theme.px(28);
    setBackground(theme.rounded(Theme.GLASS, 10, 0, 0));
    setPreferredSize(new Vector3f(width, height, 0));
    for (String point : POINTS) {
      points.add(theme.label(point, point.length() == 1 ? Theme.Type.STRONG : Theme.Type.SMALL));
    }
    for (Place.Landmark landmark : landmarks) {
      pins.add(theme.label("•", Theme.Type.TITLE));
      pins.get(pins.size() - 1).setColor(Theme.AMBER);
      Label caption = theme.label(landmark.name(), Theme.Type.SMALL);
      caption.setColor(Theme.AMBER);
      caption.setBackground(theme.rounded(Theme.GLASS, 6, 8, 2));
      captions.add(caption);
    }
    Stream.of(points, pins, captions).flatMap(List::stream).forEach(this::attachChild);
  }

  /** Turns the strip for an eye that faces {@code heading}, in radians clockwise from north. */
  void show(Vector3f eye, float heading) {
    for (int i = 0; i < points.size(); i++) {
      float offset = offset(i * FastMath.QUARTER_PI, heading);
      points.get(i).setCullHint(Math.abs(offset) > 1 ? CullHint.Always : CullHint.Inherit);
      centre(points.get(i), offset, height / 2, 1);
    }
    for (int i = 0; i < landmarks.size(); i++) {
      Place.Landmark landmark = landmarks.get(i);
      float east = landmark.x() - eye.x;
      float north = eye.z - landmark.z();
      int metres = Math.round(FastMath.sqrt(east * east + north * north));
      if (metres != metresShown[i]) {
        metresShown[i] = metres;
        captions.get(i).setText(landmark.name() + "  " + metres + " m");
        sizes.remove(captions.get(i));
      }
      // A landmark behind the player waits at the nearer end.
      float offset = FastMath.clamp(offset(FastMath.atan2(east, north), heading), -1, 1);
      centre(pins.get(i), offset, height * 0.95f, 2);
      centre(captions.get(i), offset, height * (1.6f + 0.85f * i), 2);
    }
  }

  private static float offset(float bearing, float heading) {
    return (float) Math.IEEEremainder(bearing - heading, 2 * Math.PI) / HALF_SPAN;
  }

  private void centre(Label label, float offset, float down, float depth) {
    Vector3f size = sizes.get(label);
    if (size == null) {
      size = label.getPreferredSize();
      sizes.put(label, size);
      label.setSize(size);
    }
    label.setLocalTranslation(
        Math.round(width * (0.5f + 0.45f * offset) - size.x / 2),
        Math.round(size.y / 2 - down),
        depth);
  }
}
