package dev.understory.core;

import java.util.List;

/**
 * What every generator tells about itself. Each kind (terrain, placer, cave) adds one method that
 * starts a {@link Run} from {@link Settings} and an {@link Rng}.
 */
public interface Generator {
  /** The name in level files, such as {@code diamond-square}. */
  String name();

  /** One line on what it makes, without a full stop. */
  String help();

  /** Its parameters, in the order in which users should meet them. */
  List<Param<?>> params();
}
