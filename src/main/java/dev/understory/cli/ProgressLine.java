package dev.understory.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jline.nativ.CLibrary;
import org.jline.nativ.Kernel32;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/** A progress bar on standard error, where that is a terminal; a pipe or a file gets nothing. */
final class ProgressLine implements AutoCloseable {
  private static final int STEPS = 100;
  private static final int COLUMNS = 78;
  private static final int STANDARD_ERROR = 2;

  private final @Nullable ProgressBar bar = onTerminal() ? bar() : null;

  void show(String stage, double fraction) {
    if (bar != null) {
      bar.setExtraMessage(stage).stepTo(Math.round(fraction * STEPS));
    }
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /**
   * Java's console says nothing of standard error, and from Java 22 to 24 there is one even for a
   * pipe. So it only spares scripts the native library, and the system has the last word.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    if (System.console() == null) {
      return false;
    }
    try {
      return Platform.get() == Platform.WINDOWS
          ? Kernel32.GetConsoleMode(Kernel32.GetStdHandle(Kernel32.STD_ERROR_HANDLE), new int[1])
              != 0
          : CLibrary.isatty(STANDARD_ERROR) == 1;
    } catch (LinkageError e) {
      // The native library could not be unpacked or loaded, and the work can do without a bar.
      return false;
    }
  }

  /** It redraws with a carriage return alone, since a plain Windows console knows no escapes. */
  private static ProgressBar bar() {
    return new ProgressBarBuilder()
        .setInitialMax(STEPS)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(100)
        .setConsumer(
            new DelegatingProgressBarConsumer(line -> System.err.print("\r" + line), COLUMNS))
        .hideEta()
        .clearDisplayOnFinish()
        .continuousUpdate()
        .build();
  }
}
