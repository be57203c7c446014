package dev.understory.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.understory.Guard;
import dev.understory.Mutants;
import dev.understory.Samples;
import dev.understory.cave.CaveGrid;
import dev.understory.cave.network.NetworkFigures;
import dev.understory.core.Limits;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.io.Output;
import dev.understory.io.ValidFiles;
import dev.understory.io.grid.GridFile;
import dev.understory.io.heightmap.HeightmapCases;
import dev.understory.io.heightmap.HeightmapFile;
import dev.understory.io.image.GreyImage;
import dev.understory.io.kind.FileKind;
import dev.understory.io.stand.StandFile;
import dev.understory.io.survey.SurvexReader;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Word;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TriangleMesh;
import dev.understory.study.ZonePattern;
import dev.understory.terrain.HeightField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a valid file, reading it gives a result or a clear refusal. */
class DamagedFilesTest {
  /** What may be allocated for each point of a map that was read. */
  private static final long BYTES_A_POINT = 100;

  @TempDir Path folder;

  private final Guard guard = new Guard(64);

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scaled.png",
        "palette.png",
        "12-2100-1400.png",
        "grey.jpg",
        "lzw.tif",
        "packbits.tif",
        "tiled.tif",
        "jpeg.tif",
        "geo.tif",
        "predicted.tif",
        "grid.asc",
        "N46E007.hgt",
        "plain.r16",
        "floats.raw",
        "map.zip",
        "map.tif.gz"
      })
  void aDamagedHeightmapGivesFiniteHeightsOrIsRefused(String name) throws IOException {
    Mutants.tryOn(
        file(name, ValidFiles.heightmap(name)),
        name.matches(".*(raw|r16)") ? 15 : 60,
        guard,
        DamagedFilesTest::terrainBytes);
  }

  /** Each is a map, and after it any file beside it. The last that is named is damaged. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "zstd.tif",
        "zstd-doubles.tif",
        "lzw-planes-big-endian.tif",
        "sparse.tif",
        "twelve-bits.tif",
        "mask-band.tif",
        "mercator-esri.tif",
        "grey4-trns.png",
        "grey.bmp",
        "grey.pgm",
        "terrain-rgb.webp",
        "zip-half-rgb.exr",
        "rle-tiles.exr",
        "piz-tiles.exr",
        "pxr24-tiles.exr",
        "b44a-tiles.exr",
        "xyz-grid.csv",
        "two-tiles.zip",
        "rgba8.raw",
        "signed16.raw",
        "padded8.raw",
        "grid.xyz",
        "gridfloat.flt gridfloat.hdr",
        "ehdr.hdr ehdr.bil",
        "ehdr.bil ehdr.hdr",
        "envi.dat envi.hdr",
        "world-file.tif world-file.tfw",
        "aux-nodata.tif aux-nodata.tif.aux.xml",
        "side-mask.tif side-mask.tif.msk",
        "mercator-grid.asc mercator-grid.prj"
      })
  void aDamagedMapOrSidecarGivesFiniteHeightsOrIsRefused(String names) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      files.add(Files.copy(HeightmapCases.get(name), folder.resolve(name)));
    }
    Path map = names.startsWith("ehdr") ? folder.resolve("ehdr.bil") : files.get(0);
    Mutants.tryOn(
        files.get(files.size() - 1),
        names.endsWith("raw") ? 15 : 60,
        guard,
        damaged -> terrainBytes(map));
  }

  private static long terrainBytes(Path file) {
    Settings settings = Settings.DEFAULTS.with(HeightmapTerrain.FILE, file.toString());
    HeightField field = HeightmapTerrain.survey(settings, Work.unwatched(1)).field();
    assertThat(field.max() - field.min() + field.cellSize()).isFinite();
    return BYTES_A_POINT * field.width() * field.height();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cave.map",
        "cave.txt",
        "cave.png",
        "cave.gif",
        "cave.bmp",
        "rle.bmp",
        "drawn.txt",
        "cave.csv",
        "csv.tmx",
        "xml.tmx",
        "base64.tmx",
        "zlib.tmx",
        "gzip.tmx",
        "zstd.tmx",
        "chunks.tmx"
      })
  void aDamagedGridIsReadOrRefused(String name) throws IOException {
    Mutants.tryOn(
        file(name, ValidFiles.grid(name)),
        100,
        guard,
        file -> {
          GridFile.holdsGrid(file);
          CaveGrid grid = GridFile.read(file, note -> {});
          return BYTES_A_POINT * grid.width() * grid.height();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"scaled.png", "grey.jpg", "lzw.tif", "tiled.tif", "cave.gif", "cave.bmp"})
  void aDamagedMaskIsReadOrRefused(String name) throws IOException {
    Mutants.tryOn(
        file(name, name.startsWith("cave") ? ValidFiles.grid(name) : ValidFiles.heightmap(name)),
        50,
        guard,
        file -> {
          GreyImage mask = GreyImage.read(file);
          return BYTES_A_POINT * mask.width() * mask.height();
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,species,height_m\n1.5,2,birch,12\n\"3\",-4,\"a,b\",\n5,6.25,,NA\n",
        "\"lat\" \"lon\" \"Z\"\n"
            + "\"1\" 60.00012 10.00031 12.5\n"
            + "\"2\" NA NA 3\n"
            + "\"3\" 60.00044 10.0001 24\n",
        """
        {"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:3857"}}, "features": [
        {"properties": {"ht_ft": 31}, "geometry": {"type": "Point", "coordinates": [1e6, 8e6, 12]}},
        {"geometry": {"type": "MultiPoint", "coordinates": [[1000009, 8000004], [1000002, 8000011]]}}]}
        """,
        "WKT,ht\nPOINT (1.5 2),12\nPOINT Z (3 4 5),NA\n",
        "A plot\n\nY [m];X [m]\n1,5;2\n3;4,25\n7;1\n"
      })
  void aDamagedStandGivesFinitePlacesOrIsRefused(String text) throws IOException {
    Mutants.tryOn(
        file("stand.csv", text),
        300,
        guard,
        file -> {
          FileKind.of(file);
          assertThat(StandFile.read(file, note -> {}).trees())
              .allMatch(tree -> Double.isFinite(tree.x() + tree.y()));
          return 0;
        });
  }

  @Test
  void aDamagedSurveyGivesFiniteFiguresOrIsRefused() throws IOException {
    Mutants.tryOn(
        file("p8.3d", Files.readAllBytes(Samples.get("surveys/p8.3d"))),
        300,
        guard,
        file -> {
          FileKind.of(file);
          NetworkFigures figures = NetworkFigures.of(SurvexReader.read(file, note -> {}).network());
          assertThat(figures.length() + figures.depth() + figures.tortuosity()).isFinite();
          return 0;
        });
  }

  @Test
  void aDamagedReferenceOfZonesIsReadOrRefused() throws IOException {
    Mutants.tryOn(
        file("zones.txt", "# north\n" + "GGYY RRGG,YYRR\n".repeat(12)),
        100,
        guard,
        file -> ZonePattern.read(file).zones().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pine-forest", "fjord", "winter-forest"})
  void aDamagedLevelIsRefusedOrSavesAndReadsBackTheSame(String name) throws IOException {
    Mutants.tryOn(
        file(name + ".toml", Files.readString(Path.of("levels", name + ".toml"))),
        120,
        guard,
        file -> {
          String saved = LevelFile.text(LevelFile.read(file), folder);
          Path copy = folder.resolve("saved.toml");
          Output.write(copy, Output.text(saved));
          assertThatCode(
                  () -> assertThat(LevelFile.text(LevelFile.read(copy), folder)).isEqualTo(saved))
              .doesNotThrowAnyException();
          return 0;
        });
  }

  @Test
  void aDamagedSpeciesIsReadOrRefused() throws IOException {
    file("larch.lsys", "axiom: F");
    Mutants.tryOn(
        file(
            "larch.toml",
            """
            format = 1
            grammar = "larch.lsys"
            snag = "snag"
            height = 26
            moisture_min = 0.1
            moisture_max = 0.6
            [[prototype]]
            grammar = "birch"
            scale = 0.8
            """),
        300,
        guard,
        file -> SpeciesFile.open(file.toString()).prototypes().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        #define R 0.7
        define n = mix(2, 4, age) * rand(0.9, 1.1)
        axiom: !(0.2)A(3,1)
        iterations: 3..4
        angle_jitter: -3..3
        tropism: 0.1
        tropism_direction: 0, -1, 0.5
        bark: paper e0e0d0
        leaf_curl: 40
        p1: A(l,w) : l > 0.1 && w != 0 -> F(l)[&(30)@(0.2)A(l*R,w/2)L(0.5)]/(137)$A(l^0.5,w) : 0.7
        A(l,w) -> (0.3) f(1)F(n)%L
        """,
        """
        n=4, δ=22.5°
        #ignore: +-F
        ω: F1F1F1
        skip: 0.1
        length: 2
        0 < 0 > 1 → 1[+F1F1L]
        * < 1 > [0]1 → 0
        1 < 1 > * → 0F
        + → -
        """,
        """
        n=3, δ=22.5° /* a bush,
          with leaves */
        bud
        p1 : bud .6→ F [ & leaf ! bud ] // // bud
                     [ ’ Fl ]
        p2 : bud .4→ F [ + leaf ] bud
        p3 : leaf → { −f+f+f−|−f+f+f } [ + G { . ] G . - G . }
        rules : (Fl → F Fl), (F → F)
        """
      })
  void aDamagedGrammarGivesAFiniteTreeOrIsRefused(String text) throws IOException {
    // A word at its limit takes 160 MB, and the turtle makes garbage as it reads one.
    Mutants.tryOn(
        file("tree.lsys", text),
        200,
        new Guard(1000),
        file -> {
          Grammar grammar = Grammars.open(file.toString());
          Word word = grammar.derive(1, 0.8);
          TreeMesh mesh = TreeMesh.of(grammar.interpret(word, 1, 0.8), TreeDetail.MIDDLE);
          for (TriangleMesh part : List.of(mesh.wood(), mesh.foliage())) {
            for (float[] values :
                List.of(part.positions(), part.normals(), part.uvs(), part.colors())) {
              assertThat(IntStream.range(0, values.length).allMatch(i -> Float.isFinite(values[i])))
                  .as("a finite mesh")
                  .isTrue();
            }
          }
          return 1000L * word.length();
        });
  }

  /** Each file is a head, a part that is repeated, and a tail; ~ is a line's end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "a.toml|[terrain]~warp = '|1|'",
        "a.toml|seed = |1|~",
        "a.toml|[terrain]~warp = 0.|1|~",
        "a.toml|a|.a| = 1",
        "a.toml|[a|.a|]",
        "a.toml|a = |{a=|1",
        "a.toml|a = [|1,|]",
        "a.toml|a = |= |~",
        "a.toml|~|a = 1~|~",
        "a.toml|~|[[a]]~|~",
        "a.toml|~|'~|~",
        "a.toml|[forest]~species = [|'oak',|]",
        "a.species.toml|~|[[prototype]]~grammar = 'own.lsys'~|~",
        "a.lsys|axiom: F~|F -> F~|~",
        "a.lsys|axiom: F~F |= |~",
        "a.lsys|axiom: F~F -> F(1| |)",
        "a.lsys|axiom: F(|a|)",
        "a.lsys|axiom: F(|1|)",
        "a.lsys|axiom: F~|angle: 1,|angle: 2",
        "a.lsys|axiom: A~iterations: 20~A -> AA~draw: |B|~",
        "a.lsys|axiom: A~iterations: 20~A > C -> A~A -> AA~ignore: |B|~",
        "a.lsys|axiom: F~F -> F|/*|~",
        "a.lsys|axiom: F~F -> F|//|~",
        "a.lsys|axiom: F~|/**/|~",
        "a.lsys|iterations: 1~axiom: F~F -> F~|  [F]~|~",
        "a.lsys|axiom: F~rules: |(F -> F),|~",
        "a.lsys|axiom: F~F| |.5 -> F",
        "a.lsys|axiom: F~bud -> |bud |~",
        "a.lsys|axiom: F|{|}",
        "a.csv|x,y~1,|1|~",
        "a.csv|x,y,|_|z~1,2",
        "a.csv|x,y~1,2|,|~",
        "a.csv|x,y~1,\"|a~|~",
        "a.csv|x y~1 2| |~",
        "a.csv|{\"features\": |[|]}",
        "a.csv|{\"features\": [|{},|{}]}",
        "a.txt|<map >|<group>|~",
        "a.txt|<map infinite='1'><layer width='1' height='1'><data encoding='csv'>|<chunk x='0'"
            + " y='0' width='1' height='1'>1</chunk>|</data></layer></map>",
        "a.txt|1|,1|~",
        "a.txt|#|,#|~",
        "a.txt|#| |#",
        "a.txt|~|#~|~",
        "a.asc|ncols 2 nrows 2 |1|~",
        "a.xyz|0 0 1~|0 1 1~|~",
        "a.xyz|0 0 1~|1 |~",
        "a.pgm|P2 2 2 9 |1|~"
      })
  void aFileThatRepeatsItselfCostsNoMoreThanItsLength(
      String name, String head, String part, String tail) throws IOException {
    file("own.lsys", "axiom: F\n" + "F -> F\n".repeat(100));
    int length = Math.min(Limits.TEXT_FILE_BYTES, 30_000 * Guard.TIMES);
    int times = (length - head.length() - tail.length()) / part.length();
    Path file = file(name, (head + part.repeat(times) + tail).replace('~', '\n'));
    // The TOML lexer makes up to 5 kB of garbage for each character.
    Guard generous = new Guard(64 + length / 150);
    generous.attempt(
        name,
        () ->
            switch (name) {
              case "a.toml" -> LevelFile.read(file).seed();
              case "a.species.toml" -> SpeciesFile.open(file.toString()).prototypes().size();
              case "a.lsys" -> Grammars.open(file.toString()).grow(1, 1).segments().size();
              case "a.csv" -> StandFile.read(file, note -> {}).trees().size();
              case "a.txt" -> GridFile.read(file, note -> {}).width();
              default ->
                  HeightmapFile.read(file, HeightmapFile.Hints.NONE, note -> {}).heights().width();
            });
    generous.assertNoFault();
  }
}
