package dev.understory.app.ui;

import com.jme3.asset.AssetManager;
import com.jme3.input.KeyInput;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.ProgressBar;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.BoxLayout;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import com.simsilica.lemur.event.ConsumingMouseListener;
import com.simsilica.lemur.event.KeyAction;
import com.simsilica.lemur.event.MouseEventControl;
import dev.understory.app.font.Typeface;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The look of every screen, and the factory of its Lemur elements. Sizes are given in points, which
 * are pixels in a window of 1280 x 720 and grow with it.
 */
public final class Theme {
  /** The smallest window that anything is laid out for, in pixels. */
  static final int LEAST_WIDTH = 320;

  static final int LEAST_HEIGHT = 180;

  public static final ColorRGBA INK = colour(0xF1EFE4, 1);
  public static final ColorRGBA FAINT = colour(0xA9B5A6, 1);
  public static final ColorRGBA AMBER = colour(0xF0B95C, 1);
  public static final ColorRGBA NIGHT = colour(0x0E1713, 1);
  public static final ColorRGBA PANEL = colour(0x101A16, 0.9f);
  public static final ColorRGBA SHEET = colour(0x101A16, 0.96f);
  public static final ColorRGBA GLASS = colour(0x101A16, 0.6f);
  public static final ColorRGBA RAISED = colour(0x2A3A32, 1);

  public static final ColorRGBA CARD = colour(0x18241E, 1);
  static final ColorRGBA WELL = colour(0x060B09, 1);
  public static final ColorRGBA DIM = colour(0x7A887B, 1);
  static final ColorRGBA CLEAR = colour(0, 0);

  private static final ColorRGBA HOVER = colour(0x3D5347, 1);
  private static final ColorRGBA AMBER_HOVER = colour(0xFFD184, 1);
  private static final String SELECTED = "chosen";
  private static final String MUTED = "quiet";

  /** A kind of text. */
  public enum Type {
    TITLE(30, true, INK),
    HEADING(17, true, INK),
    BODY(14, false, INK),
    STRONG(14, true, INK),
    SMALL(12, false, FAINT),
    CHIP(12, true, INK),
    TINY(10, false, FAINT);

    private final int points;
    private final boolean bold;

    @SuppressWarnings("ImmutableEnumChecker") // Only ever cloned.
    private final ColorRGBA colour;

    Type(int points, boolean bold, ColorRGBA colour) {
      this.points = points;
      this.bold = bold;
      this.colour = colour;
    }
  }

  private final Typeface regular;
  private final Typeface bold;
  private final RoundedBackgrounds corners = new RoundedBackgrounds();
  private float scale = 1;

  Theme(AssetManager assets) {
    regular = new Typeface(assets, "Regular");
    bold = new Typeface(assets, "SemiBold");
  }

  /** A colour from its hexadecimal sRGB code. */
  public static ColorRGBA colour(int rgb, float alpha) {
    return new ColorRGBA(
        (rgb >> 16 & 0xFF) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f, alpha);
  }

  /** What is laid over things to darken them by a share. */
  static ColorRGBA shade(float share) {
    return colour(0x040806, share);
  }

  /** Scales what is made from now on to a window of so many pixels. */
  void fit(int width, int height) {
    float next = (float) Math.floor(8 * Math.min(width / 1280f, height / 720f)) / 8;
    if (next != scale) {
      scale = next;
      regular.freeSizes();
      bold.freeSizes();
    }
  }

  /** Pixels to a point. */
  public float scale() {
    return scale;
  }

  /** Points as whole pixels. */
  public int px(float points) {
    return Math.round(points * scale);
  }

  public Label label(String text, Type type) {
    return styled(new Label(text), type);
  }

  /** A label that breaks its lines to a width in points, if it is wider. */
  public Label paragraph(String text, Type type, float width) {
    Label label = label(text, type);
    if (FixedPanel.widthOf(label) > px(width)) {
      label.setMaxWidth(px(width));
    }
    return label;
  }

  /** A small heading over a group of controls. */
  public Label groupHeading(String text) {
    Label label = label(text.toUpperCase(Locale.ROOT), Type.CHIP);
    label.setColor(AMBER);
    return label;
  }

  private <T extends Label> T styled(T label, Type type) {
    label.setFont((type.bold ? bold : regular).at(px(type.points)));
    label.setFontSize(px(type.points));
    label.setColor(type.colour.clone());
    label.setTextVAlignment(VAlignment.Center);
    return label;
  }

  /** A button whose action runs on the render thread. */
  public Button button(String text, Runnable action) {
    return button(text, Type.STRONG, rounded(RAISED, 6, 14, 7), action);
  }

  /** A small button, for crowded screens. */
  public Button chip(String text, Runnable action) {
    return button(text, Type.CHIP, rounded(RAISED, 5, 9, 4), action);
  }

  private Button button(
      String text, Type type, TbtQuadBackgroundComponent background, Runnable action) {
    Button button = styled(new Button(text), type);
    button.setTextHAlignment(HAlignment.Center);
    button.setBackground(background);
    button.setHighlightColor(null);
    button.setFocusColor(null);
    button.setShadowColor(null);
    on(button, Button.ButtonAction.Click, action);
    on(button, Button.ButtonAction.HighlightOn, () -> paint(button));
    on(button, Button.ButtonAction.HighlightOff, () -> paint(button));
    return button;
  }

  @SuppressWarnings("unchecked") // Lemur takes its commands as generic varargs.
  private static void on(Button button, Button.ButtonAction event, Runnable action) {
    button.addCommands(event, source -> action.run());
  }

  /** Marks a button as the chosen one of its kind, or as the main action. */
  public static Button selected(Button button, boolean chosen) {
    if (!Objects.equals(button.getUserData(SELECTED), chosen)) {
      button.setUserData(SELECTED, chosen);
      paint(button);
    }
    return button;
  }

  /** Has a button stand back, as one that holds nothing yet. */
  public static Button muted(Button button) {
    button.setUserData(MUTED, true);
    paint(button);
    return button;
  }

  private static void paint(Button button) {
    ColorRGBA resting = button.getUserData(MUTED) == null ? RAISED : CARD;
    boolean chosen = Objects.equals(button.getUserData(SELECTED), true);
    boolean lit = button.isHighlightOn();
    ((TbtQuadBackgroundComponent) button.getBackground())
        .setColor(chosen ? (lit ? AMBER_HOVER : AMBER) : lit ? HOVER : resting);
    button.setColor(chosen ? NIGHT : INK);
  }

  /** A one-line text field of a width in points. */
  public TextField field(String text, float width) {
    TextField field = field(text, Type.BODY);
    field.setPreferredWidth(px(width));
    field.setBackground(rounded(WELL, 6, 10, 7));
    return field;
  }

  /** One that still needs a width and a background. */
  public TextField field(String text, Type type) {
    TextField field = new TextField(text);
    field.setFont(regular.at(px(type.points)));
    field.setFontSize(px(type.points));
    field.setColor(INK);
    field.setTextVAlignment(VAlignment.Center);
    TextFieldShortcuts.teach(field);
    return field;
  }

  /** Has either Enter key run an action in a field. */
  public static void onEnter(TextField field, Runnable action) {
    for (int key : new int[] {KeyInput.KEY_RETURN, KeyInput.KEY_NUMPADENTER}) {
      field.getActionMap().put(new KeyAction(key), (source, pressed) -> action.run());
    }
  }

  /** Elements from left to right, so many points apart. */
  public Container row(float gap, Panel... children) {
    return line(Axis.X, gap, children);
  }

  public Container row(float gap, List<? extends Panel> children) {
    return row(gap, children.toArray(Panel[]::new));
  }

  /** Elements from top to bottom, so many points apart. */
  public Container column(float gap, Panel... children) {
    return line(Axis.Y, gap, children);
  }

  public Container column(float gap, List<? extends Panel> children) {
    return column(gap, children.toArray(Panel[]::new));
  }

  /** A row of buttons that share a width in points. */
  public Container equalRow(float width, List<Button> buttons) {
    for (Button button : buttons) {
      TbtQuadBackgroundComponent background = (TbtQuadBackgroundComponent) button.getBackground();
      background.setMargin(0, background.getMargin().y);
      withWidth(button, (width + 4) / buttons.size() - 4);
    }
    return row(4, buttons);
  }

  /** A thin, empty progress bar of a width in points. */
  public ProgressBar progressBar(float width) {
    ProgressBar bar = new ProgressBar();
    bar.setBackground(new QuadBackgroundComponent(RAISED));
    bar.getValueIndicator().setBackground(new QuadBackgroundComponent(AMBER));
    bar.setPreferredSize(new Vector3f(px(width), px(4), 0));
    return bar;
  }

  /** A line between the columns of a row. */
  public Panel rule() {
    return block(RAISED, Math.max(1, px(1)), 0);
  }

  private Container line(Axis axis, float gap, Panel... children) {
    Container line = new Container(new BoxLayout(axis, FillMode.None));
    line.setBackground(null);
    for (int i = 0; i < children.length; i++) {
      if (i > 0 && gap > 0) {
        line.addChild(space(axis == Axis.X ? gap : 0, axis == Axis.Y ? gap : 0));
      }
      line.addChild(children[i]);
    }
    return line;
  }

  /** Empty room of a size in points. */
  public Panel space(float width, float height) {
    Panel space = new Panel();
    space.setBackground(null);
    space.setPreferredSize(new Vector3f(px(width), px(height), 0));
    return space;
  }

  /** Gives an element a width in points, and leaves its height. */
  public <T extends Panel> T withWidth(T element, float width) {
    element.setPreferredSize(element.getPreferredSize().clone().setX(px(width)));
    return element;
  }

  /** Puts a rounded card behind an element, with a margin in points. It stops clicks. */
  public <T extends Panel> T card(T element, ColorRGBA colour, float margin) {
    element.setBackground(rounded(colour, 10, 1.25f * margin, margin));
    MouseEventControl.addListenersToSpatial(element, ConsumingMouseListener.INSTANCE);
    return element;
  }

  /** A plain rectangle of a size in pixels. */
  public static Panel block(ColorRGBA colour, float width, float height) {
    Panel block = new Panel();
    block.setBackground(new QuadBackgroundComponent(colour));
    block.setPreferredSize(new Vector3f(width, height, 0));
    return block;
  }

  /** A background with round corners; radius and margins are in points. */
  public TbtQuadBackgroundComponent rounded(
      ColorRGBA colour, float radius, float marginX, float marginY) {
    TbtQuadBackgroundComponent background = corners.background(px(radius));
    background.setColor(colour);
    background.setMargin(px(marginX), px(marginY));
    return background;
  }
}
