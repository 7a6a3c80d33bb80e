package flickerlab.ingest.regions;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.files.DataException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the box tracks of a "CVAT for video" file, which counts frames and pixels from 0. */
record CvatFile(Path file, XMLStreamReader xml, BoxCollector boxes) {
  static void read(Path file, String text, BoxCollector boxes) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // Entities are turned off, since one could make the parser read any file or address.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      new CvatFile(
              file, factory.createXMLStreamReader(new StringReader(text.stripLeading())), boxes)
          .readAll();
    } catch (XMLStreamException e) {
      throw new DataException(
          file,
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "is not well-formed XML; export it from CVAT again");
    }
    if (boxes.tracks().isEmpty()) {
      throw new DataException(
          file,
          "holds no track of boxes; draw the object as a track, and export it as 'CVAT for video'");
    }
  }

  private void readAll() throws XMLStreamException {
    String track = null;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw refusal("has a DOCTYPE, which CVAT never writes and is not read; remove it");
      } else if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("track")) {
        track = null;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "track" -> track = requireNonNullElse(xml.getAttributeValue(null, "id"), "");
          case "width" -> requireSide(boxes.width);
          case "height" -> requireSide(boxes.height);
          case "box" -> Optional.ofNullable(track).ifPresent(this::readBox);
          default -> {}
        }
      }
    }
  }

  private void requireSide(int pixels) throws XMLStreamException {
    if (!xml.getElementText().strip().equals(Integer.toString(pixels))) {
      throw refusal(
          "was drawn on frames of another size than these of "
              + boxes.width
              + "x"
              + boxes.height
              + "; annotate the clip as it is kept, after any resizing and cropping");
    }
  }

  private void readBox(String track) {
    if (xml.getAttributeValue(null, "rotation") != null && number("rotation") != 0) {
      throw refusal("the box is rotated; draw it upright");
    }
    double[] parts = {
      number("xtl"), number("ytl"), number("xbr") - number("xtl"), number("ybr") - number("ytl")
    };
    boxes.add(
        track,
        number("frame") + 1,
        "1".equals(xml.getAttributeValue(null, "outside")) ? new double[0] : parts,
        this::refusal);
  }

  private double number(String attribute) {
    try {
      return Double.parseDouble(requireNonNullElse(xml.getAttributeValue(null, attribute), ""));
    } catch (NumberFormatException e) {
      throw refusal("the box has no number for " + attribute + "; export it from CVAT again");
    }
  }

  private DataException refusal(String problem) {
    return new DataException(file, xml.getLocation().getLineNumber(), problem);
  }
}
