package flickerlab.ingest.formats;

import static flickerlab.ingest.options.LayoutOption.VARIABLE;

import flickerlab.data.files.DataException;
import flickerlab.data.files.TextFile;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * Makes a table from a MAT file: from one matrix, or from vectors of one length. Lists of text name
 * the rows and columns.
 */
final class MatVariables {
  private static final int MAX_CELLS = 20_000_000;
  private static final long MAX_BYTES = 1L << 30;

  /** A variable as rows of cells. A vector stands upright, whichever way it was stored. */
  private record Variable(String name, boolean isText, List<List<String>> rows) {
    int width() {
      return rows.get(0).size();
    }

    List<String> firstColumn() {
      return rows.stream().map(row -> row.get(0)).toList();
    }

    @Override
    public String toString() {
      return name + " (" + rows.size() + "x" + width() + (isText ? " text)" : ")");
    }
  }

  private MatVariables() {}

  static boolean isOne(Path file) {
    return TextFile.head(file).startsWith("MATLAB 5.0");
  }

  /**
   * {@code wanted} may also name variables of other files. If it names none of this one's, they
   * must leave no choice.
   */
  static TableFile read(Path file, List<String> wanted) {
    List<Variable> all = variables(file);
    List<Variable> named = all.stream().filter(variable -> wanted.contains(variable.name)).toList();
    List<Variable> chosen = named.isEmpty() ? all : named;
    List<Variable> numbers = chosen.stream().filter(variable -> !variable.isText).toList();
    DataException.require(
        all.stream().anyMatch(variable -> !variable.isText),
        file,
        "is a MAT file with no matrix or vector of numbers; export a MATLAB table or a 3-D array as"
            + " CSV");
    boolean fit =
        numbers.size() == 1
            || (numbers.stream().map(variable -> variable.rows.size()).distinct().count() == 1
                && numbers.stream().allMatch(variable -> variable.width() == 1));
    if (!fit || (!wanted.isEmpty() && named.isEmpty())) {
      Doubt doubt =
          new Doubt(
              file,
              "holds "
                  + Names.some(all.stream().map(Variable::toString).toList(), 30)
                  + "; --variable chooses one matrix, or vectors of one length");
      List<Variable> open =
          all.stream().filter(variable -> wanted.isEmpty() && !variable.isText).toList();
      open.stream()
          .filter(variable -> variable.width() == 1)
          .collect(
              Collectors.groupingBy(
                  variable -> variable.rows.size(),
                  TreeMap::new,
                  Collectors.mapping(Variable::name, Collectors.toList())))
          .values()
          .stream()
          .filter(vectors -> vectors.size() > 1)
          .forEach(vectors -> doubt.offer(GivenLayout.of(VARIABLE, vectors), 1, ""));
      throw doubt.offerEach(VARIABLE, open.stream().map(Variable::name).toList());
    }
    // Text that the user did not name is still taken if nothing else could name the rows or the
    // columns.
    List<Variable> texts =
        (named.stream().anyMatch(Variable::isText) ? named : all)
            .stream().filter(Variable::isText).toList();
    return new TableFile(
        table(file, numbers, texts),
        "the MAT file's "
            + numbers.stream().map(Variable::toString).collect(Collectors.joining(", ")));
  }

  private static Table table(Path file, List<Variable> numbers, List<Variable> texts) {
    Variable first = numbers.get(0);
    List<Variable> columns =
        Stream.concat(
                texts.stream().filter(text -> text.rows.size() == first.rows.size()),
                numbers.stream())
            .toList();
    List<Variable> overColumns =
        texts.stream()
            .filter(text -> text.rows.size() == first.width() && !columns.contains(text))
            .toList();
    DataException.require(
        first.width() != first.rows.size() || columns.size() <= 2,
        file,
        "has a square matrix, and more than one list that could name its rows; name the matrix and"
            + " that list with --variable");
    List<String> titles =
        columns.stream()
            .flatMap(
                variable ->
                    variable.width() == 1
                        ? Stream.of(variable.name)
                        : overColumns.size() == 1
                            ? overColumns.get(0).firstColumn().stream()
                            : IntStream.rangeClosed(1, variable.width())
                                .mapToObj(i -> "column " + i))
            .toList();
    return Table.of(
        file,
        titles,
        "row",
        1,
        IntStream.range(0, first.rows.size())
            .mapToObj(
                row ->
                    columns.stream().flatMap(variable -> variable.rows.get(row).stream()).toList())
            .toList());
  }

  private static List<Variable> variables(Path file) {
    DataException.require(
        file.toFile().length() <= MAX_BYTES,
        file,
        "is larger than the limit of 1 GB; save only the variables that are wanted");
    List<Variable> variables = new ArrayList<>();
    // The file is not mapped into memory, because Windows would then keep it locked.
    try (Source source = Sources.openStreamingFile(file.toFile());
        Mat5File mat = Mat5.newReader(source).disableSubsystemProcessing().readMat()) {
      mat.getEntries().forEach(entry -> collect(entry.getName(), entry.getValue(), variables));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The library has no one exception for a damaged file, and trusts the sizes that such a file
      // claims.
      throw new DataException(
          file,
          "is a damaged MAT file, or too large to read; save it again, with only the variables that"
              + " are wanted");
    }
    return variables;
  }

  private static void collect(String name, Array array, List<Variable> variables) {
    if (array instanceof Struct struct && struct.getNumElements() == 1) {
      struct
          .getFieldNames()
          .forEach(field -> collect(name + "." + field, struct.get(field), variables));
    }
    if (array.getNumDimensions() > 2
        || array.getNumElements() < 2
        || array.getNumElements() > MAX_CELLS) {
      return;
    }
    boolean isVector = Math.min(array.getNumRows(), array.getNumCols()) == 1;
    if (array instanceof Matrix matrix && !matrix.isComplex()) {
      int height = isVector ? matrix.getNumElements() : matrix.getNumRows();
      variables.add(
          new Variable(
              name,
              false,
              IntStream.range(0, height)
                  .mapToObj(
                      row ->
                          IntStream.range(0, matrix.getNumElements() / height)
                              .mapToObj(column -> number(matrix.getDouble(column * height + row)))
                              .toList())
                  .toList()));
    } else if (array instanceof Char lines && lines.getNumRows() > 1) {
      variables.add(
          new Variable(
              name,
              true,
              IntStream.range(0, lines.getNumRows())
                  .mapToObj(row -> List.of(lines.getRow(row).strip()))
                  .toList()));
    } else if (array instanceof Cell cell) {
      int height = isVector ? cell.getNumElements() : cell.getNumRows();
      variables.add(
          new Variable(
              name,
              isVector && IntStream.range(0, height).allMatch(i -> cell.get(i) instanceof Char),
              IntStream.range(0, height)
                  .mapToObj(
                      row ->
                          IntStream.range(0, cell.getNumElements() / height)
                              .mapToObj(column -> text(cell.get(column * height + row)))
                              .toList())
                  .toList()));
    }
  }

  /**
   * One element of a cell array. A vector of numbers becomes a list, which can then be unfolded.
   */
  private static String text(Array element) {
    if (element instanceof Char text) {
      return text.getNumRows() == 0 ? "" : text.getRow(0).strip();
    }
    if (element instanceof Cell inner && inner.getNumElements() == 1) {
      return text(inner.get(0));
    }
    if (element instanceof Matrix matrix && !matrix.isComplex()) {
      List<String> numbers =
          IntStream.range(0, matrix.getNumElements())
              .mapToObj(i -> number(matrix.getDouble(i)))
              .toList();
      return numbers.size() < 2 ? String.join("", numbers) : numbers.toString();
    }
    return "";
  }

  private static String number(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
