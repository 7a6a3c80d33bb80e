package flickerlab.workbench.pages;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.protocols.ProtocolFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectTextsTest {
  @ParameterizedTest
  @ValueSource(strings = {"motion-silencing", "acr-hr", "dcr"})
  void everyTextOfTheProtocolIsOnThePage(String name) {
    Protocol protocol = ProtocolFile.readyMade(name);
    SubjectTexts texts = new SubjectTexts(protocol);

    assertThat(texts.in(SubjectTexts.Group.SESSION).stream().map(SubjectTexts.Entry::key))
        .containsExactlyInAnyOrderElementsOf(
            protocol.texts().byKey().keySet().stream().map(key -> "texts." + key).toList());
  }

  @Test
  void theInstructionsTheScaleAndTheFormAreSavedTogether() {
    Protocol before = ProtocolFile.readyMade("acr-hr");
    SubjectTexts texts = new SubjectTexts(before);
    texts.set("texts.finished", before.texts().get("finished"));
    assertThat(texts.isChanged()).isFalse();

    texts.set("texts.finished", "Danke \"sehr\"!");
    texts.set("session.scale_labels", "schlecht\n mittel \n\ngut");
    texts.set("details.age", "Alter\njung\nalt");
    Protocol after =
        ProtocolFile.parse("edited", texts.applyTo(new ProtocolEdit(before.text())).text());

    assertThat(texts.isChanged()).isTrue();
    assertThat(after.texts().get("finished")).isEqualTo("Danke \"sehr\"!");
    assertThat(after.session().scaleLabels()).containsExactly("schlecht", "mittel", "gut");
    assertThat(after.details().age().answers()).containsExactly("jung", "alt");
    assertThat(after.details().consent()).isEqualTo(before.details().consent());
  }
}
