package dev.understory.app.forest;

import com.jme3.app.Application;
import com.jme3.input.MouseInput;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import dev.understory.app.input.InputAction;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.PointerEvents;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.core.JobSlot;
import dev.understory.core.Words;
import dev.understory.export.LandMapImage;
import dev.understory.level.CaveMouth;
import dev.understory.level.Outdoors;
import dev.understory.mesh.MeshBuilder;
import dev.understory.scene.render.Cameras;
import dev.understory.scene.render.Meshes;
import dev.understory.terrain.Area;
import dev.understory.terrain.Spot;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The map of the outdoors, with the player and the cave's mouth on it. A click travels there. */
final class LandMapScreen extends Screen {
  /** Metres across the nearest view, and across the first and the widest of an endless land. */
  private static final float NEAREST = 600;

  private static final float ENDLESS_FIRST = 12_000;
  private static final float ENDLESS_WIDEST = 48_000;

  private static final int MOST_PIXELS = 900;
  private static final ColorRGBA YOU = Theme.colour(0xE8590C, 1);

  private record Sheet(Area area, Texture2D texture) {}

  private final Outdoors outdoors;
  private final Area land;
  private final GameServices game;
  private final Consumer<Spot> travel;
  private final JobSlot painting = new JobSlot();
  private final Vector3f feet = new Vector3f();
  private Area wanted;
  private @Nullable Sheet sheet;

  LandMapScreen(GameServices game, Outdoors outdoors, Consumer<Spot> travel) {
    super(game.screens(), Layer.SHEET);
    this.game = game;
    this.outdoors = outdoors;
    this.travel = travel;
    land = outdoors.landscape().surface().area();
    wanted = land;
  }

  /** Opens it, on the whole map or round the player of an endless one. */
  void showPlayer() {
    game.player().feet(feet);
    show(isEndless() ? land.squareAround(feet.x, feet.z, ENDLESS_FIRST) : land);
    open();
  }

  private boolean isEndless() {
    return outdoors.landscape().surface().isEndless();
  }

  private void show(Area area) {
    wanted = area;
    if (sheet != null && sheet.area.equals(area)) {
      painting.drop();
      return;
    }
    int pixels = Math.min(MOST_PIXELS, side());
    painting.start(
        game.threads(),
        work -> new Sheet(area, texture(LandMapImage.of(outdoors, area, pixels, work))),
        this::take,
        failure -> game.messages().failure("The map cannot be drawn", failure));
  }

  private static Texture2D texture(BufferedImage picture) {
    ByteBuffer data =
        BufferUtils.createByteBuffer(4 * picture.getWidth() * picture.getHeight())
            .order(ByteOrder.BIG_ENDIAN);
    for (int row = picture.getHeight() - 1; row >= 0; row--) {
      for (int column = 0; column < picture.getWidth(); column++) {
        data.putInt(picture.getRGB(column, row) << 8 | 0xff);
      }
    }
    return new Texture2D(
        new Image(
            Image.Format.RGBA8,
            picture.getWidth(),
            picture.getHeight(),
            data.flip(),
            ColorSpace.Linear));
  }

  private void take(Sheet next) {
    free();
    sheet = next;
    rebuild();
  }

  /** Pixels along the picture's longer side. */
  private int side() {
    return Math.max(64, Math.min(width() - theme().px(60), height() - theme().px(110)));
  }

  @Override
  protected void build(Theme theme) {
    dim(0.55f);
    Panel picture =
        sheet == null ? theme.label("Drawing the map", Theme.Type.BODY) : picture(sheet, theme);
    Area shown = sheet == null ? wanted : sheet.area;
    String across =
        shown.width() < 2000
            ? Words.format("%,.0f m", shown.width())
            : Words.format("%,.1f km", shown.width() / 1000);
    Label hint =
        theme.label(
            across
                + " across  ·  Click to travel  ·  Wheel to zoom  ·  "
                + caption(InputAction.MAP)
                + " closes",
            Theme.Type.SMALL);
    place(
        theme.card(theme.column(6, theme.row(0, List.of(picture)), hint), Theme.SHEET, 10),
        0.5f,
        0.5f);
  }

  private Panel picture(Sheet shown, Theme theme) {
    Area area = shown.area;
    float scale = side() / Math.max(area.width(), area.depth());
    Panel picture = Theme.block(ColorRGBA.White, scale * area.width(), scale * area.depth());
    picture.setBackground(new QuadBackgroundComponent(shown.texture));
    picture.setName("land map");
    BiConsumer<Spatial, Vector3f> put =
        (mark, at) -> {
          if (area.contains(at.x, at.z)) {
            mark.move(scale * (at.x - area.west()), -scale * (at.z - area.north()), 2);
            picture.attachChild(mark);
          }
        };
    outdoors
        .mouth()
        .map(CaveMouth::centre)
        .ifPresent(mouth -> put.accept(caveMark(theme), new Vector3f(mouth.x(), 0, mouth.z())));
    put.accept(playerMark(theme), feet);
    UnaryOperator<Vector2f> onLand =
        pointer ->
            new Vector2f(
                area.west() + (pointer.x - picture.getWorldTranslation().x) / scale,
                area.north() + (picture.getWorldTranslation().y - pointer.y) / scale);
    PointerEvents.onDrag(
        picture,
        press -> {
          if (press.button() == MouseInput.BUTTON_LEFT && press.from().equals(press.to())) {
            travelTo(onLand.apply(press.to()));
          }
        });
    PointerEvents.onWheel(
        picture,
        notches ->
            zoom(onLand.apply(getApplication().getInputManager().getCursorPosition()), notches));
    return picture;
  }

  private Spatial playerMark(Theme theme) {
    Node mark = new Node("you");
    mark.attachChild(dart(Theme.INK).scale(1.45f));
    mark.attachChild(dart(YOU).move(0, 0, 0.1f));
    mark.setLocalScale(theme.px(8), theme.px(8), 1);
    return mark.rotate(0, 0, -Cameras.heading(getApplication().getCamera())).move(0, 0, 2);
  }

  private static Spatial dart(ColorRGBA colour) {
    MeshBuilder dart = new MeshBuilder();
    dart.quad(
        dart.vertex(0, 1, 0),
        dart.vertex(-0.75f, -0.8f, 0),
        dart.vertex(0, -0.4f, 0),
        dart.vertex(0.75f, -0.8f, 0));
    return new Geometry(
        "dart",
        Meshes.of(dart.build()),
        GuiGlobals.getInstance().createMaterial(colour, false).getMaterial());
  }

  private static Spatial caveMark(Theme theme) {
    Node mark = new Node("cave");
    int size = theme.px(9);
    mark.attachChild(Theme.block(Theme.NIGHT, size, size).move(-size / 2f, size / 2f, 0));
    Label name = theme.label("Cave", Theme.Type.CHIP);
    name.setBackground(theme.rounded(Theme.PANEL, 4, 5, 1));
    mark.attachChild(name.move(size, 2 * size, 0));
    return mark;
  }

  /** Keeps the place under the pointer where it is. */
  private void zoom(Vector2f about, double notches) {
    float side = Math.max(wanted.width(), wanted.depth());
    float widest = isEndless() ? ENDLESS_WIDEST : Math.max(land.width(), land.depth());
    float next = Math.min(widest, Math.max(NEAREST, side * (notches > 0 ? 0.5f : 2)));
    float share = next / side;
    show(
        land.squareAround(
            about.x + share * (wanted.centreX() - about.x),
            about.y + share * (wanted.centreZ() - about.y),
            next));
  }

  private void travelTo(Vector2f place) {
    close();
    travel.accept(new Spot(place.x, 0, place.y, Cameras.heading(getApplication().getCamera())));
  }

  @Override
  public void update(float tpf) {
    painting.poll();
    if (keyboard().consume(InputAction.MAP)) {
      close();
    }
  }

  private void free() {
    if (sheet != null) {
      sheet.texture.getImage().dispose();
    }
  }

  @Override
  protected void cleanup(Application app) {
    painting.drop();
    free();
  }
}
