package flickerlab.ingest.formats;

import java.util.List;

/**
 * What a reader knows of a table beforehand, which helps to find its header in delimited text.
 *
 * @param titles titles, in lower case, that mark a row as the header if it has them all
 * @param numbers whether the rows are sure to hold numbers
 */
public record Expected(List<String> titles, boolean numbers) {
  public static final Expected NUMBERS = new Expected(List.of(), true);
}
