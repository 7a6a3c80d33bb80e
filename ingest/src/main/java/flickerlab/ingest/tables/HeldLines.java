package flickerlab.ingest.tables;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A table's lines, read once and kept by columns. */
final class HeldLines implements Line.Source {
  private final List<Column> columns;
  private final List<Line.Origin> origins = new ArrayList<>();
  private final long[] numbers;

  HeldLines(Line.Source source, List<String> labels) {
    List<Column.Builder> builders =
        Stream.generate(Column.Builder::new).limit(labels.size()).toList();
    LongStream.Builder lineNumbers = LongStream.builder();
    source.visit(
        line -> {
          for (int i = 0; i < builders.size(); i++) {
            builders.get(i).add(i < line.cells().size() ? line.cells().get(i) : "");
          }
          lineNumbers.add(line.number());
          return origins.add(line.origin());
        });
    numbers = lineNumbers.build().toArray();
    columns =
        IntStream.range(0, labels.size())
            .mapToObj(i -> builders.get(i).build(List.of(i), labels.get(i)))
            .toList();
  }

  List<Column> columns() {
    return columns;
  }

  int size() {
    return numbers.length;
  }

  Line line(int row) {
    return new Line(
        origins.get(row),
        numbers[row],
        new AbstractList<>() {
          @Override
          public String get(int column) {
            return columns.get(column).text(row);
          }

          @Override
          public int size() {
            return columns.size();
          }
        });
  }

  @Override
  public boolean visit(Predicate<Line> visitor) {
    return IntStream.range(0, size()).allMatch(row -> visitor.test(line(row)));
  }
}
