package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.page.PageSummary;
import flickerlab.workbench.commands.Results;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds each record that the workbench reads to the result that its command prints. */
class WindowResultsTest {
  private static final List<Map.Entry<Class<?>, Class<?>>> READ_AND_PRINTED =
      List.of(
          Map.entry(Results.NewStudy.class, Init.Result.class),
          Map.entry(Results.NewStudy.class, Demo.Result.class),
          Map.entry(Results.AddedSource.class, Add.Result.class),
          Map.entry(Results.AddedEncodes.class, Encodes.Result.class),
          Map.entry(Results.Marked.class, Mark.Result.class),
          Map.entry(Results.Built.class, Stimuli.Result.class),
          Map.entry(Results.SessionEnd.class, Run.Result.class),
          Map.entry(Results.Imported.class, Import.Result.class),
          Map.entry(Results.Merged.class, Merge.Result.class),
          Map.entry(Results.BackedUp.class, Backup.Result.class),
          Map.entry(Results.Exported.class, Export.Result.class),
          Map.entry(Results.Diagnosis.class, Doctor.Result.class),
          Map.entry(Results.Summary.class, PageSummary.class));

  private final Set<Class<?>> checked = new HashSet<>(Set.of(Results.Unused.class));

  @Test
  void everyKeyThatTheWindowReadsIsPrintedWithTheSameType() {
    READ_AND_PRINTED.forEach(pair -> assertReadable(pair.getKey(), pair.getValue()));

    assertThat(checked).containsExactlyInAnyOrder(Results.class.getDeclaredClasses());
  }

  private void assertReadable(Type read, Type printed) {
    if (read instanceof Class<?> record && record.isRecord()) {
      checked.add(record);
      for (RecordComponent key : record.getRecordComponents()) {
        List<RecordComponent> same =
            Stream.of(((Class<?>) printed).getRecordComponents())
                .filter(each -> each.getName().equals(key.getName()))
                .toList();
        assertThat(same).as("%s in %s", key.getName(), printed).hasSize(1);
        assertReadable(key.getGenericType(), same.get(0).getGenericType());
      }
    } else if (read instanceof ParameterizedType list) {
      assertReadable(
          list.getActualTypeArguments()[0],
          ((ParameterizedType) printed).getActualTypeArguments()[0]);
    } else {
      assertThat(read).isEqualTo(printed);
    }
  }
}
