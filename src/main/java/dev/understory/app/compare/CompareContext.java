package dev.understory.app.compare;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.compare.model.Pane;
import dev.understory.app.travel.GameServices;
import dev.understory.app.ui.DropdownScreen;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.PointerEvents;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import dev.understory.scene.Quality;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What the panels of the comparison share.
 *
 * @param pictures saves a part of the window
 * @param hints shows a line of help at the foot of the window; an empty one clears it
 */
record CompareContext(
    Screen screen,
    CompareSession session,
    DropdownScreen dropdowns,
    GameServices game,
    Supplier<Quality> quality,
    Consumer<Rectangle> pictures,
    Consumer<String> hints) {
  Messages messages() {
    return game.messages();
  }

  /** Whether the real renderer may draw the panes; at the lowest quality it is not offered. */
  boolean canRenderPanes() {
    return quality.get() != Quality.LOW;
  }

  boolean rendersPanes() {
    return session.rendered() && canRenderPanes();
  }

  /** A pane's number and its generator. */
  String name(Pane pane) {
    return session.comparison().panes().indexOf(pane) + 1 + "  " + pane.generator().name();
  }

  /** Saves the part of the window that some elements take, with a margin in points. */
  void savePicture(List<? extends FixedPanel> elements, int margin) {
    Rectangle part = new Rectangle(0, 0, -1, -1);
    for (FixedPanel element : elements) {
      Vector3f corner = element.getWorldTranslation();
      part.add(
          new Rectangle(
              (int) corner.x, screen.height() - (int) corner.y, element.width, element.height));
    }
    part.grow(theme().px(margin), theme().px(margin));
    pictures.accept(part);
  }

  Theme theme() {
    return screen.theme();
  }

  /** Has an element give a hint while the pointer is over it. */
  @CanIgnoreReturnValue
  <T extends Panel> T explain(T element, String text) {
    return PointerEvents.explain(element, text, hints);
  }
}
