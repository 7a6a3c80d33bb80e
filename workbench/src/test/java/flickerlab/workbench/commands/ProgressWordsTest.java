package flickerlab.workbench.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressWordsTest {
  @Test
  void theBarNamesTheWorkInHandAndNeverWorkThatIsOver() {
    ProgressWords words = new ProgressWords();
    words.working("Building the stimuli of 'cup', source 2 of 3");

    assertThat(words.advanced("Building", 0.409, "about 20 s left"))
        .isEqualTo("Building the stimuli of 'cup', source 2 of 3: 40%, about 20 s left");
    assertThat(words.advanced("Building", 1, "about 5 s left")).endsWith("2 of 3: done");
    assertThat(words.advanced("Writing", 0, "")).isEqualTo("Writing: 0%");
  }
}
