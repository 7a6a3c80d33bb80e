package flickerlab.ingest.votes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other tools' exports, in the shapes that their own code writes. The right means are 4.5 for a and
 * 1.5 for b.
 */
class ToolExportsTest {
  private static final String MEANS = "{a=4.5, b=1.5}";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n').replace('`', '"'));
  }

  private static void assertIsRead(Reading reading, String format) {
    assertThat(reading.means()).as(reading.refusal()).hasToString(MEANS);
    assertThat(reading.readAs()).contains(format);
  }

  /** Follows the first remedy. */
  private static Reading asked(Path file, String doubt) {
    Reading refused = Reading.of(file, "");
    assertThat(refused.refusal()).contains(doubt);
    return Reading.of(file, refused.remedies().get(0));
  }

  @Test
  void psychoPyHasARowForEachScreenAndAFileForEachSubject() throws IOException {
    String header =
        "\uFEFFmovie,trials.thisN,hello.keys,key.keys,key.rt,trials.key.keys,participant,psychopyVersion,~";
    file(
        "1_x.csv",
        header
            + ",,space,,,,1,2024.2,~v/a.mp4,0,,['5'],2.1,['5'],1,2024.2,~v/b.mp4,1,,num_1,3.3,num_1,1,2024.2,~,,,3,1.0,3,,,");
    file(
        "2_x.csv",
        header
            + ",,space,,,,2,2024.2,~v/a.mp4,0,,4,2.1,4,2,2024.2,~v/b.mp4,1,,2,3.3,2,2,2024.2,~v/b.mp4,2,,None,,None,2,2024.2,");
    file("1_x.log", "0.1 \tEXP \tCreated window");
    Reading reading = Reading.of(folder, "");
    assertIsRead(reading, "PsychoPy");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("no clip beside them", "1_x.csv, line 5");
  }

  @Test
  void psychoPysPracticeLoopAndSecondQuestionAreAskedAbout() throws IOException {
    assertIsRead(
        asked(
            file(
                "p.csv",
                "video,main.thisN,practice.thisN,s.response~b.mp4,,0,5~a.mp4,0,,4.5~b.mp4,1,,1.5"),
            "more than one loop"),
        "PsychoPy");
    assertIsRead(
        asked(
            file("p.csv", "video,main.thisN,s.response,sure.response~a.mp4,0,4.5,1~b.mp4,1,1.5,2"),
            "more than one response"),
        "PsychoPy");
  }

  @Test
  void jsPsychsVoteMayBeOnTheScreenAfterTheClip() throws IOException {
    StringBuilder text =
        new StringBuilder("stimulus,response,trial_type,trial_index,PROLIFIC_PID~");
    for (String run : List.of("p,5,1", "q,4,2")) {
      String[] parts = run.split(",", -1);
      text.append(
          ("<p>Start</p>,0,html-button-response,0,@~`[``v/a.mp4``,``v/a.webm``]`,null,video-keyboard-response,1,@~+,null,html-keyboard-response,2,@~How"
               + " good?,"
                  + parts[1]
                  + ",html-slider-response,3,@~`[``v/b.mp4?x=1``]`,null,video-keyboard-response,4,@~How"
                  + " good?,"
                  + parts[2]
                  + ",html-slider-response,5,@~How tired?,99,html-slider-response,6,@~")
              .replace("@", parts[0]));
    }
    Reading reading = Reading.of(file("j.csv", text.toString()), "");
    assertIsRead(reading, "jsPsych");
    assertThat(reading.subjects()).containsExactly("p", "q");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("not a clip's rating", "line 8");
  }

  @Test
  void jsPsychsJsonIsReadAndAContinueButtonIsNotTakenForTheVote() throws IOException {
    String trial =
        "{`trial_type`:`video-button-response`,`trial_index`:@0,`stimulus`:[`CLIP.mp4`],`response`:0},{`trial_type`:`survey-likert`,`trial_index`:@1,`response`:{`Q0`:VOTE}}";
    Path file =
        file(
            "j.json",
            "["
                + trial.replace("@", "1").replace("CLIP", "a").replace("VOTE", "4.5")
                + ","
                + trial.replace("@", "2").replace("CLIP", "b").replace("VOTE", "1.5")
                + "]");
    Reading reading = Reading.of(file, Reading.of(file, "").remedies().get(1));
    assertIsRead(reading, "jsPsych");
    assertThat(reading.warnings()).singleElement().asString().contains("counted from 0");
  }

  @Test
  void avRatesBookkeepingAndSkipsAreNoVotes() throws IOException {
    String text =
        "rating;rating_type;timestamp;user_ID;video_ID;video_name~-1;user_registered;t;1;-1;~5;acr;t;1;0;['v/a.mkv']~1;pi;t;1;0;['v/a.mkv']~1;acr;t;1;1;['v/b.mkv']"
            + "~4;acr;t;2;1;['v/a.mkv']~2;acr;t;2;0;['v/b.mkv']~-1;acr;t;3;0;['v/b.mkv']";
    assertIsRead(Reading.of(file("_ratings.csv", text), ""), "AVrateNG");
    file("_training.csv", text.replace("5;acr", "1;acr"));
    assertIsRead(Reading.of(folder, ""), "AVrateNG");
    assertIsRead(
        asked(file("_ratings.csv", text + "~3;sharp;t;1;0;['v/a.mkv']"), "2 questions"), "'acr'");
  }

  @Test
  void theCrowdToolkitsStatisticsAreNoVoters() throws IOException {
    assertIsRead(
        Reading.of(
            file(
                "c.csv",
                "file_url,n,MOS,std,95%CI,short_file_name,vote_1,vote_2,vote_3,DMOS~http://x/a.mp4,2,4.5,0.7,0.98,a.mp4,5,4,,5~http://x/b.mp4,2,1.5,0.7,0.98,b.mp4,1,2,,2"),
            ""),
        "votes per clip");
    assertIsRead(
        Reading.of(
            file(
                "w.csv",
                "HITId,workerid,file,short_file_name,vote~H,W1,http://x/a.mp4?s=1,a.mp4,4.5~H,W1,http://x/b.mp4,b.mp4,1.5"),
            ""),
        "votes per worker");
    assertThat(
            Reading.of(file("m.csv", "condition_name,n,MOS,std,95%CI~x,2,4.5,0.7,0.98"), "")
                .refusal())
        .contains("votes_per_worker");
  }

  @Test
  void surealIsReadFromJsonAndFromPython() throws IOException {
    assertIsRead(
        Reading.of(
            file(
                "d.json",
                "{`ref_videos`:[{`content_id`:0,`path`:`a.yuv`}],`dis_videos`:[{`content_id`:0,`path`:`a.yuv`,`os`:[5,4,NaN]},{`content_id`:0,`path`:`b.yuv`,`os`:[1,2,null]}]}"),
            ""),
        "sureal");
    Reading reading =
        Reading.of(
            file(
                "d.py",
                "```A toy.```~import numpy as np~top = '[path]/dis' # where~ref_videos ="
                    + " [{'content_id': 13, 'path': top + '/a.yuv'}]~dis_videos = [~ #"
                    + " {'content_id': 0,~{'content_id': 13.0, 'path': top + '/a.yuv', 'os':"
                    + " {'Tom': [5, 5], `O'Neil`: (3.5, 4.5), 'Al': np.nan}},~{'content_id': 13.0,"
                    + " 'path': os.path.join(top, 'b.yuv'), 'os': {'Tom': 1, 'Al': float('2')},}]"),
            "");
    assertIsRead(reading, "sureal");
    assertThat(reading.subjects()).containsExactly("Tom", "O'Neil", "Al");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "dis_videos = []~open('ran', 'w') | line 2: 'open' is not plain data",
        "dis_videos = [{'path': 'a', 'os': [1 + 2]}] | '+' is not plain data",
        "dis_videos = [{'path': 'a', 'os': [1]}]~dis_videos[0]['os'] = [2] | line 2",
        "dis_videos = [{'path': 'a', 'os': {('Tom', 1): 1}}] | the place of another clip",
        "x = 1 | not a sureal dataset"
      })
  void pythonThatIsMoreThanDataIsRefused(String text, String cause) throws IOException {
    assertThat(Reading.of(file("d.py", text), "").refusal()).contains(cause);
  }

  @Test
  void jsonRecordsAreATable() throws IOException {
    assertIsRead(
        Reading.of(
            file(
                "r.jsonl",
                "{`subject`:7,`clip`:`a`,`vote`:4.5}~{`vote`:1.5,`subject`:7,`clip`:`b`}"),
            ""),
        "JSON records");
    assertThat(Reading.of(file("r.json", "{`mos`:4}"), "").refusal())
        .contains("not a list of records");
  }

  /**
   * SciPy's savemat wrote the file, with the 2x3 votes [5 4 4.5; 1 2 1.5], their clips' names, and
   * their means.
   */
  @Test
  void aMatFilesVariablesAreListedToChooseFrom() {
    Path file = Path.of("src/test/resources/votes.mat");
    assertThat(Reading.of(file, "").refusal())
        .contains("votes (2x3)", "names (2x1 text)", "mos (2x1)", "--variable");
    assertIsRead(Reading.of(file, "--variable votes --rows clips"), "MAT file");
  }

  @ParameterizedTest
  @CsvSource({
    "d0cf11e0a1b11ae1, .xls",
    "24464c3240, SPSS",
    "800495, pickle",
    "4d41544c414220372e33204d4154, version 7.3",
    "1f8b08, gzip",
    "3c68746d6c3e, HTML"
  })
  void aFormatThatIsNotReadIsRefusedByItsName(String firstBytes, String name) throws IOException {
    assertThat(
            Reading.of(
                    Files.write(folder.resolve("votes.csv"), HexFormat.of().parseHex(firstBytes)),
                    "")
                .refusal())
        .contains(name);
  }

  @Test
  void aLinePastTheLimitIsRefused() throws IOException {
    assertThat(Reading.of(file("long.csv", "video,s1~" + "1,".repeat(9 << 20)), "").refusal())
        .contains("line 2", "limit of 16 MB");
  }

  @Test
  void psychoPysConditionsThatShareAClipAreAskedAbout() throws IOException {
    Reading reading =
        asked(
            file(
                "p.csv",
                "video,qp,trials.thisN,slider.response~a.mp4,22,0,5~a.mp4,42,1,1~b.mp4,22,2,4~b.mp4,42,3,2"),
            "differ under qp");
    assertThat(reading.means())
        .as(reading.refusal())
        .hasToString("{a_22=5.0, a_42=1.0, b_22=4.0, b_42=2.0}");
  }

  @Test
  void psychoPysLabelledSliderIsNotPassedOverForAnotherResponse() throws IOException {
    assertThat(
            Reading.of(
                    file(
                        "p.csv",
                        "video,trials.thisN,slider.response,sure.keys~a.mp4,0,Good,1~b.mp4,1,Bad,2"),
                    "")
                .refusal())
        .contains("more than one response");
  }

  /** Six clips, each followed by some screens, in which # stands for the clip's number. */
  private Reading jsPsychRun(String afterEachClip, String atTheEnd) throws IOException {
    String screens =
        IntStream.rangeClosed(1, 6)
            .mapToObj(
                i ->
                    ("c#.mp4,null,video-keyboard-response,ann,0~" + afterEachClip + "~")
                        .replace("#", "" + i))
            .collect(Collectors.joining());
    return Reading.of(
        file("j.csv", "stimulus,response,trial_type,subject,trial_index~" + screens + atTheEnd),
        "");
  }

  @Test
  void jsPsychsClosingQuestionDoesNotFillAMissedVote() throws IOException {
    Reading reading =
        jsPsychRun(
            "How good?,#0,html-slider-response,ann,0",
            "c7.mp4,null,video-keyboard-response,ann,0~How"
                + " good?,null,html-slider-response,ann,0~How tired?,5,html-slider-response,ann,0");
    assertThat(reading.means())
        .as(reading.refusal())
        .containsOnlyKeys("c1", "c2", "c3", "c4", "c5", "c6");
  }

  @Test
  void jsPsychsNextButtonAndGreyPauseAreRefused() throws IOException {
    assertThat(jsPsychRun("Next,0,html-button-response,ann,0", "").refusal())
        .contains("every response to a clip is the same");
    assertThat(
            jsPsychRun(
                    "grey.mp4,null,video-keyboard-response,ann,0~How"
                        + " good?,#0,html-slider-response,ann,0",
                    "")
                .refusal())
        .contains("every response follows grey.mp4");
  }

  @Test
  void webMushrasListenersAreToldApartEvenIfTheyAnswerTheQuestionnaireAlike() throws IOException {
    Reading reading =
        Reading.of(
            file(
                "mushra.csv",
                "session_test_id,age,trial_id,rating_stimulus,rating_score,rating_time~t,30,x,a,90,1~t,30,x,b,20,2~t,30,x,b,10,3~t,30,x,a,80,4"),
            "");

    assertThat(reading.means()).hasToString("{x_a=85.0, x_b=15.0}");
    assertThat(reading.subjects()).containsExactly("listener 1", "listener 2");
  }
}
