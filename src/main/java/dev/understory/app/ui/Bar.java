package dev.understory.app.ui;

import com.jme3.math.Vector3f;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.QuadBackgroundComponent;

/** A thin progress bar. */
public final class Bar extends Panel {
  private final Panel filled;
  private final float width;

  /** An empty bar of a width in points. */
  public Bar(Theme theme, float points) {
    width = theme.px(points);
    setBackground(new QuadBackgroundComponent(Theme.RAISED));
    setPreferredSize(new Vector3f(width, theme.px(4), 0));
    filled = Theme.block(Theme.AMBER, 1, theme.px(4));

    FixedPanel.over(this).put(filled, 0, 0);
    show(0);
  }

  /** Fills a share of it, from 0 to 1. */
  public void show(double fraction) {
    filled.setLocalScale(Math.max(1, (float) fraction * Math.max(width, getSize().x)), 1, 1);
  }
}
