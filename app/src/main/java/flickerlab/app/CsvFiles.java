package flickerlab.app;

import flickerlab.data.Scratch;
import flickerlab.data.tables.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The tables of one export, written to scratch and listed for publishing. */
final class CsvFiles {
  private final Scratch scratch;
  private final List<String> names = new ArrayList<>();

  CsvFiles(Scratch scratch) {
    this.scratch = scratch;
  }

  /** Writes a table whose columns are named in {@code header}, with commas between them. */
  void write(String name, String header, Consumer<CsvWriter> rows) {
    try (CsvWriter csv = new CsvWriter(scratch.file(name), header.split(",", -1))) {
      rows.accept(csv);
    }
    names.add(name);
  }

  List<String> names() {
    return List.copyOf(names);
  }
}
