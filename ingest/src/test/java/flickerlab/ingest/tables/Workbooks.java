package flickerlab.ingest.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the smallest {@code .xlsx} file that ECMA-376 allows. */
public final class Workbooks {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

  private Workbooks() {}

  /** One sheet with the cells of a CSV, which go into the XML as they are. */
  public static Path write(Path file, String doctype, String csv) throws IOException {
    StringBuilder rows = new StringBuilder();
    int line = 0;
    for (String row : csv.lines().toList()) {
      rows.append("<row r='").append(++line).append("'>");
      char column = 'A';
      for (String cell : row.split(",", -1)) {
        String start = "<c r='" + column++ + line;
        rows.append(
            cell.isEmpty()
                ? ""
                : cell.matches("[0-9.]+")
                    ? start + "'><v>" + cell + "</v></c>"
                    : start + "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      rows.append("</row>");
    }
    String main = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types xmlns='"
                    + SCHEMAS
                    + "package/2006/content-types'>"
                    + type("workbook", "sheet.main")
                    + type("worksheets/sheet1", "worksheet")
                    + "</Types>",
            "_rels/.rels", relation("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml"),
            "xl/workbook.xml",
                "<workbook"
                    + main
                    + " xmlns:r='"
                    + RELATIONS
                    + "'><sheets><sheet name='a' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/worksheets/sheet1.xml",
                doctype + "<worksheet" + main + "><sheetData>" + rows + "</sheetData></worksheet>");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  private static String type(String part, String type) {
    return "<Override PartName='/xl/"
        + part
        + ".xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml."
        + type
        + "+xml'/>";
  }

  private static String relation(String type, String target) {
    return "<Relationships xmlns='"
        + SCHEMAS
        + "package/2006/relationships'><Relationship Id='r1' Type='"
        + RELATIONS
        + "/"
        + type
        + "' Target='"
        + target
        + "'/></Relationships>";
  }
}
