package dev.understory.io.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileKindTest {
  @TempDir Path folder;

  /** Each ~ is a line's end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv|x,y,z~0,0,5~1,0,6~0,1,7~1,1,8|HEIGHTMAP",
        "a.csv|x,y,height~0,0,805~1,0,806~0,1,807~1,1,808|HEIGHTMAP",
        "a.csv|x,y,height_m~0,0,5~1,0,6~0,1,7~1,1,8|STAND",
        "a.csv|x,y,z~0.3,0.1,5~7.2,4.4,6~2.9,8.1,7~5.5,1.7,8|STAND",
        "a.asc|x,y,species~0.3,0.1,oak~7.2,4.4,oak|STAND",
        "a.csv|x,y,z,dbh~0,0,805,1~1,0,806,1~0,1,807,1~1,1,808,1|STAND",
        "a.csv|x,y,z~#REF!,2,5~0,0,5~1,0,6~0,1,7~1,1,8|HEIGHTMAP",
        "a.xyz|x,y,z~0.3,0.1,5~7.2,4.4,6~2.9,8.1,7~5.5,1.7,8|HEIGHTMAP",
        "a.csv|1,1,1~1,0,1~1,0,1~1,1,1|GRID",
        "a.txt|n=5, δ=20°~X~X → F[+X]F|GRAMMAR",
        "a.txt|start : F~rules : (F -> F+F)|GRAMMAR",
        "a.csv|x,y,note~1,2,moved -> F7|STAND",
        "a.csv|Level"
            + " 1~1,1,1,1,1,1,1,1,1,1,1,1~1,0,0,0,0,0,0,0,0,0,0,1~1,1,1,1,1,1,1,1,1,1,1,1|GRID",
        "a.csv|x,y,a,b,c,d,e,f,g,i,j,k~1,1,1,1,1,1,1,1,1,1,1,1~1,0,0,0,0,0,0,0,0,0,0,1~0,1,1,1,1,1,1,1,1,1,1,1|STAND",
        "a.asc|####~#..#~####|GRID",
        "a|ncols 2~nrows 2~1 2 3 4|HEIGHTMAP",
        "a.csv|ncols,2~nrows,2~1,2,3,4|HEIGHTMAP",
        "a.tif|nothing of the kind|HEIGHTMAP",
        "a.txt|format = 1~[terrain]|LEVEL",
        "a.txt|axiom: F~F -> FF|GRAMMAR",
        "a.doc|nothing of the kind|UNKNOWN"
      })
  void theContentCountsBeforeTheName(String name, String text, FileKind kind) throws IOException {
    assertThat(FileKind.of(Files.writeString(folder.resolve(name), text.replace('~', '\n'))))
        .isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "a.las,LASF,point cloud",
    "a.csv,<!DOCTYPE html>,web page",
    "a.txt,%PDF-1.7,PDF",
    "a.hdr,NROWS 4 NBITS 16,header of a grid",
    "a.toml,seed = 1,a level"
  })
  void aRefusalNamesWhatTheFileSeemsToBe(String name, String text, String seems)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    assertThat(FileKind.of(file).refusal(file, "give a map"))
        .hasMessageContainingAll(name, seems, "give a map");
  }

  @Test
  void aFolderWithNoTilesIsSaidToBeSo() {
    assertThat(FileKind.of(folder).refusal(folder, "give a map"))
        .hasMessageContaining("a folder with no heightmap");
  }
}
