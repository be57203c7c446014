package dev.understory.cli;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Words;
import dev.understory.io.Input;
import dev.understory.io.Json;
import dev.understory.io.Output;
import dev.understory.io.model.Glb;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Skeleton;
import dev.understory.lsystem.Word;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TreeSurfaces;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tree", description = "Derives one tree from a grammar.")
final class TreeCommand implements Callable<Integer> {
  static final String GRAMMAR_HELP = "A shipped grammar (such as birch), or a .lsys file.";
  static final long DEFAULT_SEED = 7;

  private static final Param.Whole ITERATIONS =
      Param.whole("--iterations", "", 0, Grammar.MOST_ITERATIONS, 0, "");
  private static final Param.Real AGE = Param.real("--age", "", 0, 1, 1, "");
  private static final Param.Real HEIGHT = Param.real("--height", "m", 0.01, 1000, 20, "");
  private static final Param.Choice<TreeDetail> DETAIL =
      Param.choice("--detail", TreeDetail.FULL, "");

  @Mixin private final Terminal terminal = new Terminal();

  @Parameters(paramLabel = "GRAMMAR", description = GRAMMAR_HELP)
  private String grammarName = "";

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Rewrite so many times (default: the grammar's).")
  private @Nullable String iterations;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks among the grammar's trees (default: 7).")
  private long seed = DEFAULT_SEED;

  @Option(
      names = "--age",
      paramLabel = "A",
      description = "From 0, a sapling, to 1, an old tree (the default).")
  private String age = AGE.fallbackText();

  @Option(
      names = "--height",
      paramLabel = "M",
      description = "Its height in the file, in metres (default: 20).")
  private String height = HEIGHT.fallbackText();

  @Option(
      names = "--detail",
      paramLabel = "D",
      description = "full (the default), near, middle or far.")
  private String detail = DETAIL.fallbackText();

  @Option(names = "--print", description = "Print the derived word alone.")
  private boolean print;

  @Option(names = "--out", paramLabel = "F.glb", description = "Write the tree as binary glTF.")
  private @Nullable String out;

  @Option(names = "--json", description = "Print its counts as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    if (print && json) {
      throw new BadInputException("--print prints the word alone; leave it or --json out");
    }
    Path file = out == null ? null : target(out);
    double years = AGE.parse(age);
    float metres = HEIGHT.parse(height).floatValue();
    TreeDetail fineness = DETAIL.parse(detail);
    Grammar grammar = Grammars.open(grammarName);
    grammar.notes().forEach(terminal::say);
    Word word =
        iterations == null
            ? grammar.derive(seed, years)
            : grammar.derive(seed, years, ITERATIONS.parse(iterations));
    if (file != null || !print) {
      Skeleton skeleton = grammar.interpret(word, seed, years);
      TreeMesh mesh = TreeMesh.of(skeleton, fineness);
      if (file != null) {
        write(file, grammar, mesh, metres);
      }
      if (!print) {
        terminal.print(counts(word, skeleton, mesh));
      }
    }
    if (print) {
      terminal.print(word.toString());
    }
    return Main.DONE;
  }

  private static Path target(String name) {
    Path file = Input.path(name);
    if (!Input.extension(file).equals("glb")) {
      throw new BadInputException(
          file + ": a tree is written as binary glTF; end the name in .glb");
    }
    Output.checkFile(file);
    return file;
  }

  private void write(Path file, Grammar grammar, TreeMesh mesh, float metres) {
    if (mesh.triangleCount() == 0) {
      throw new BadInputException(
          grammarName
              + ": the word draws nothing, so there is no tree to write; add F or L, or more"
              + " iterations");
    }
    Output.write(file, Glb.of(TreeSurfaces.alone(grammar, mesh, metres)));
    terminal.say("wrote " + file);
  }

  private String counts(Word word, Skeleton skeleton, TreeMesh mesh) {
    int segments = skeleton.segments().size();
    int leaves = skeleton.leaves().size();
    return json
        ? Json.text(
            Json.object()
                .put("symbols", word.length())
                .put("segments", segments)
                .put("leaves", leaves)
                .put("triangles", mesh.triangleCount()))
        : Words.format(
            "%s: %d symbols, %d segments, %d leaves, %d triangles",
            grammarName, word.length(), segments, leaves, mesh.triangleCount());
  }
}
