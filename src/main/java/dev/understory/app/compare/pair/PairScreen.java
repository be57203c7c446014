package dev.understory.app.compare.pair;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import dev.understory.app.input.InputAction;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.PointerEvents;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import dev.understory.app.ui.Theme;
import dev.understory.core.Words;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;

/**
 * The two pictures of a {@link PairPlace}: each in half the window, or one wiped over the other.
 */
public final class PairScreen extends Screen {
  private static final int BAR = 44;
  private static final float LEAST_SHARE = 0.03f;

  private final PairState pair;
  private final PairPlace.Plan plan;
  private boolean wipe;
  private boolean pointer;
  private float share = 0.5f;

  PairScreen(ScreenStack screens, PairState pair, PairPlace.Plan plan) {
    super(screens, Layer.HUD);
    this.pair = pair;
    this.plan = plan;
    open();
  }

  @Override
  protected boolean needsPointer() {
    return pointer;
  }

  /** How much of the window's width the left side has. */
  public float share() {
    return wipe ? share : 0.5f;
  }

  @Override
  protected void build(Theme theme) {
    int high = height() - theme.px(BAR);
    int wide = wipe ? width() : (width() + 1) / 2;
    pair.picture(0).resize(wide, high);
    pair.picture(1).resize(wide, high);
    Panel left = Theme.block(Theme.NIGHT, wide, high);
    Panel right = Theme.block(Theme.NIGHT, wide, high);
    right.setBackground(pair.picture(1).background(1));
    placeAt(right, width() - wide, 0, 1);
    placeAt(left, 0, 0, 2);
    FixedPanel divider = divider(theme, high);
    Runnable arrange =
        () -> {
          int edge = Math.round(share() * width());
          left.setPreferredSize(new Vector3f(edge, high, 0));
          left.setBackground(pair.picture(0).background((float) edge / wide));
          placeAt(divider, edge - divider.width / 2f, 0, 4);
        };
    arrange.run();
    for (Panel handle : wipe ? List.of(left, right, divider) : List.<Panel>of()) {
      PointerEvents.onDrag(
          handle,
          drag -> {
            share = FastMath.clamp(drag.to().x / width(), LEAST_SHARE, 1 - LEAST_SHARE);
            arrange.run();
          });
    }
    for (int side = 0; side < 2; side++) {
      Label state = theme.label(side == pair.solid() ? "solid" : "follows", Theme.Type.SMALL);
      state.setColor(side == pair.solid() ? Theme.AMBER : Theme.INK);
      place(
          theme.card(
              theme.column(
                  0, theme.label(plan.sides().get(side).label(), Theme.Type.STRONG), state),
              Theme.GLASS,
              8),
          side,
          0);
    }
    placeAt(bar(theme, high), 0, high, 6);
  }

  private FixedPanel divider(Theme theme, int high) {
    FixedPanel divider = new FixedPanel(theme.px(44), high);
    divider.setName("wipe");
    divider.put(Theme.block(wipe ? Theme.INK : Theme.NIGHT, theme.px(2), high), theme.px(21), 0);
    if (wipe) {
      Label grip = theme.label("← →", Theme.Type.CHIP);
      grip.setColor(Theme.NIGHT);
      grip.setBackground(theme.rounded(Theme.INK, 10, 6, 6));
      divider.put(grip, (divider.width - FixedPanel.widthOf(grip)) / 2, high / 2f, 2);
    }
    return divider;
  }

  private Panel bar(Theme theme, int high) {
    FixedPanel bar = new FixedPanel(width(), theme.px(BAR));
    bar.setBackground(new QuadBackgroundComponent(Theme.NIGHT));
    List<Panel> tools = new ArrayList<>();
    tools.add(
        theme.row(
            4,
            Theme.selected(theme.chip("Split", () -> setWipe(false)), !wipe),
            Theme.selected(theme.chip("Wipe", () -> setWipe(true)), wipe)));
    tools.add(
        theme.chip("Save picture", () -> plan.savePicture().accept(new Rectangle(width(), high))));
    if (!plan.prompt().isEmpty()) {
      tools.add(theme.label(plan.prompt(), Theme.Type.STRONG));
    }
    tools.add(
        theme.row(
            4,
            plan.answers().stream()
                .map(answer -> theme.chip(answer.name(), answer.run()))
                .toList()));
    bar.put(theme.row(16, tools), theme.px(12), theme.px(10));
    Label keys =
        theme.label(
            Words.format(
                "%s %s     %s swap solid     %s fly     %s panes",
                caption(InputAction.POINTER),
                pointer ? "walk" : "pointer",
                caption(InputAction.SWAP),
                caption(InputAction.FLY),
                caption(InputAction.COMPARE)),
            Theme.Type.SMALL);
    keys.setColor(Theme.INK);
    bar.put(keys, width() - FixedPanel.widthOf(keys) - theme.px(12), theme.px(14));
    return bar;
  }

  private void setWipe(boolean wanted) {
    wipe = wanted;
    rebuild();
  }

  @Override
  public void update(float tpf) {
    if (consume(InputAction.POINTER)) {
      pointer = !pointer;
      rebuild();
    }
    if (consume(InputAction.SWAP)) {
      pair.swap();
      rebuild();
    }
  }
}
