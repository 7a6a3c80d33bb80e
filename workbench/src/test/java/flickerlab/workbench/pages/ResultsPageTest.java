package flickerlab.workbench.pages;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.protocols.ProtocolFile;
import org.junit.jupiter.api.Test;

class ResultsPageTest {
  private static String defaultRivals(String protocol) {
    return ResultsPage.rivalChoices(ProtocolFile.readyMade(protocol)).get(0).getKey();
  }

  @Test
  void theDefaultReportTestsThePrimaryRivalWhereThereIsAModelToSetAgainstIt() {
    assertThat(defaultRivals("motion-silencing")).contains("primary");
    assertThat(defaultRivals("acr-hr")).doesNotContain("primary");
  }
}
