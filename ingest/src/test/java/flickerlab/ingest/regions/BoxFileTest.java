package flickerlab.ingest.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.files.DataException;
import flickerlab.data.records.StoredRegion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the readers of all the formats through {@link BoxFile}, which chooses among them. */
class BoxFileTest {
  private static final String DATA = "FLICKERLAB_TEST_DATA";

  @TempDir Path folder;

  private Map<String, List<StoredRegion>> read(String text) throws IOException {
    return BoxFile.read(
        Files.writeString(folder.resolve("regions"), text.replace('~', '\n')), 640, 480);
  }

  private static Map<String, List<StoredRegion>> real(String name) {
    return BoxFile.read(Path.of(System.getenv(DATA), "regions", name), 640, 480);
  }

  private static StoredRegion box(int frame, int x, int y, int width, int height) {
    return new StoredRegion(frame, x, y, width, height, null);
  }

  /** Each file has the object with the given id on frames 1 and 3, and not on 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frame,x,y,width,height~1,10,20,30,40~3,12,20,30,40|''",
        "11,21,30,40~NaN,NaN,NaN,NaN~13,21,30,40~~|''",
        "11 21 30 40~0 0 0 0~13.2 21 30 40|''",
        "11;21;30;40~0;0;0;0~13,2;21;30;40|''",
        "1,7,11,21,30,40,1,-1,-1,-1~2,7,5,5,9,9,0,-1,-1,-1~3,7,13,21,30,40,1,-1,-1,-1|7",
        "1,2,1,1,9,9,1,1,1~1,7,11,21,30,40,1,1,0.5~3,7,13,21,30,40,1,1,1|7",
        "<annotations><meta><original_size><width>640</width></original_size></meta><track"
            + " id='4'><box frame='0' outside='0' xtl='10' ytl='20' xbr='40' ybr='60'/><box"
            + " frame='1' outside='1' xtl='1' ytl='1' xbr='9' ybr='9'/><box frame='2' xtl='12.2'"
            + " ytl='20' xbr='41.9' ybr='60'/></track></annotations>|4"
      })
  void everyFormatGivesTheSameTrack(String text, String object) throws IOException {
    assertThat(read(text).get(object))
        .containsExactly(box(1, 10, 20, 30, 40), box(3, 12, 20, 30, 40));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,10,20,30,40|no header row",
        "1,1,9,9~~1,1,9,9|line 2",
        "0,1,5,5,9,9|frame number",
        "<annotations><track id='1'>|not well-formed",
        "<annotations><image><box xtl='1'/></image></annotations>|no track",
        "<annotations><width>1280</width></annotations>|another size"
      })
  void whatCouldBeMisreadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anExternalEntityIsNotResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "640");
    String xml =
        "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a><width>&e;</width></a>";
    assertThatThrownBy(() -> read(xml)).hasMessageContaining("DOCTYPE");
  }

  /**
   * The expected values are the files' own lines, with OTB's and MOT's pixels moved to count from
   * 0.
   */
  @Test
  @EnabledIfEnvironmentVariable(named = DATA, matches = ".+")
  void realFilesAreRead() {
    assertThat(real("crossing-otb.txt").get(""))
        .hasSize(120)
        .startsWith(box(1, 204, 150, 17, 50), box(2, 201, 149, 19, 49));
    assertThat(real("mot-tud-campus.txt").get("2"))
        .hasSize(48)
        .startsWith(box(1, 281, 200, 92, 184));
    assertThat(real("cvat-video.xml").values())
        .containsExactly(List.of(box(1, 204, 150, 17, 50), box(2, 202, 149, 18, 50)));
  }
}
