package flickerlab.ingest.tables;

/** The source that a clip was made from, and the condition that it was made under. */
public record ClipLabel(String source, String condition) {}
