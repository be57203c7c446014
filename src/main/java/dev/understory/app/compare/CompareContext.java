package dev.understory.app.compare;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.simsilica.lemur.Panel;
import dev.understory.app.compare.model.CompareSession;
import dev.understory.app.ui.DropdownScreen;
import dev.understory.app.ui.Messages;
import dev.understory.app.ui.PointerEvents;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.Theme;
import java.util.function.Consumer;

/**
 * What the panels of the comparison share.
 *
 * @param hints shows a line of help at the foot of the window; an empty one clears it
 */
record CompareContext(
    Screen screen,
    CompareSession session,
    DropdownScreen dropdowns,
    Messages messages,
    Consumer<String> hints) {
  Theme theme() {
    return screen.theme();
  }

  /** Has an element give a hint while the pointer is over it. */
  @CanIgnoreReturnValue
  <T extends Panel> T explain(T element, String text) {
    return PointerEvents.explain(element, text, hints);
  }
}
