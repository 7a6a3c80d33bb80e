package flickerlab.ingest.logs;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML log of libvmaf, which FFmpeg's filter writes by default whatever the file is called. */
final class VmafXml {
  private static final Pattern START =
      Pattern.compile("\\s*(<\\?xml[^>]*>\\s*)?(<!DOCTYPE VMAF|<VMAF)");

  private VmafXml() {}

  static Optional<MetricLog> read(Path file, String text, Consumer<String> warnings) {
    if (!START.matcher(text).lookingAt()) {
      return Optional.empty();
    }
    MetricLog.Builder log = new MetricLog.Builder(file);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // A log has no entities, and resolving one could read another file.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          element(xml, log);
        }
      }
    } catch (XMLStreamException | NumberFormatException e) {
      throw log.damaged();
    }
    return Optional.of(log.build("libvmaf's XML", warnings));
  }

  private static void element(XMLStreamReader xml, MetricLog.Builder log) {
    Map<String, String> attributes = new LinkedHashMap<>();
    IntStream.range(0, xml.getAttributeCount())
        .forEach(i -> attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
    if (xml.getLocalName().equals("frame")) {
      int frame = Integer.parseInt(requireNonNullElse(attributes.remove("frameNum"), "")) + 1;
      attributes.forEach((metric, value) -> log.add(metric, frame, value));
    } else if (xml.getLocalName().equals("metric")) {
      log.addMean(attributes.getOrDefault("name", ""), attributes.getOrDefault("mean", ""));
    }
  }
}
