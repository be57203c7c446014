package dev.understory.io;

import dev.understory.core.Words;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;

/**
 * Drafts that replace their files all together, or not at all. No file system moves several files
 * in one step, so each earlier file is set aside, to be put back if a later move fails. On Windows
 * that happens whenever another program has one of them open.
 */
final class FileReplacement {
  /** Renames a file within its folder, over any that has the new name. */
  interface Rename {
    void apply(Path from, Path to) throws IOException;
  }

  static final Rename ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

  private record Move(Path from, Path to) {}

  private final String token = UUID.randomUUID().toString();
  private final List<Path> files = new ArrayList<>();
  private final Rename rename;

  FileReplacement(Rename rename) {
    this.rename = rename;
  }

  /** Opens the draft of a file. */
  synchronized OutputStream draft(Path file) throws IOException {
    files.add(file);
    return new BufferedOutputStream(
        Files.newOutputStream(beside(file, "part"), StandardOpenOption.CREATE_NEW));
  }

  /**
   * Moves the drafts into place.
   *
   * @throws UncheckedIOException with a message that says what has become of the earlier files
   */
  synchronized void commit() {
    Deque<Move> done = new ArrayDeque<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      try {
        // Nothing can fail after the last move, so a lone file is never missing for a moment.
        if (i < files.size() - 1
            && Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            && !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
          move(file, beside(file, "old"), done);
        }
        move(beside(file, "part"), file, done);
      } catch (IOException e) {
        throw new UncheckedIOException(
            Words.format(
                "%s: cannot be replaced (%s); close any program that has it open, or use another"
                    + " place; %s",
                file, Input.reason(e), undo(done)),
            e);
      }
    }
    files.forEach(file -> beside(file, "old").toFile().delete());
  }

  /** Deletes the drafts that are left. It waits for a commit, so Ctrl+C never cuts one in half. */
  synchronized void discard() {
    files.forEach(file -> beside(file, "part").toFile().delete());
  }

  private void move(Path from, Path to, Deque<Move> done) throws IOException {
    rename.apply(from, to);
    done.push(new Move(from, to));
  }

  /** Takes the moves back, the latest first, and says how that went. */
  private String undo(Deque<Move> done) {
    for (Move move : done) {
      try {
        rename.apply(move.to(), move.from());
      } catch (IOException e) {
        return Words.format(
            "%s could not be moved back, so old and new files are mixed; each earlier file that is"
                + " not in its place is kept beside it as .NAME.%s.old",
            move.to().getFileName(), token);
      }
    }
    return "no file was changed";
  }

  private Path beside(Path file, String ending) {
    return file.resolveSibling("." + file.getFileName() + "." + token + "." + ending);
  }
}
