package flickerlab.app;

/** A result that can be shown to a person. */
public interface Tabular {
  /** The result as plain-text tables. */
  String asText();
}
