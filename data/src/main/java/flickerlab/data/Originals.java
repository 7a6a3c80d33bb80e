package flickerlab.data;

import flickerlab.data.records.OriginalClip;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredFootage;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a study knows of the lab's files that its sources and its own clips were copied from. */
public final class Originals {
  private final Database database;

  Originals(Database database) {
    this.database = database;
  }

  public void put(Source source, StoredFootage footage) {
    database.update(
        "INSERT INTO footage VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        source.id(),
        footage.fileName(),
        footage.width(),
        footage.height(),
        footage.framesPerSecond(),
        footage.start(),
        footage.frames(),
        footage.deinterlace(),
        footage.toneMap(),
        footage.scaledWidth(),
        footage.scaledHeight(),
        footage.cropX(),
        footage.cropY());
  }

  /** It is empty for a drawn scene, and for a source that was added before format 4. */
  public Optional<StoredFootage> footage(Source source) {
    return database
        .query(
            "SELECT * FROM footage WHERE source_id = ?",
            row ->
                new StoredFootage(
                    row.getString("file_name"),
                    row.getInt("width"),
                    row.getInt("height"),
                    Database.optionalDouble(row, "frames_per_second"),
                    row.getInt("start"),
                    row.getObject("frames") == null ? null : row.getInt("frames"),
                    row.getBoolean("deinterlace"),
                    row.getBoolean("tone_map"),
                    row.getInt("scaled_width"),
                    row.getInt("scaled_height"),
                    row.getInt("crop_x"),
                    row.getInt("crop_y")),
            source.id())
        .stream()
        .findFirst();
  }

  public void put(Stimulus stimulus, OriginalClip original) {
    database.update(
        "INSERT INTO original_clip VALUES (?, ?, ?, ?, ?)",
        stimulus.name(),
        original.fileName(),
        original.width(),
        original.height(),
        original.kbps());
  }

  /** The originals of the lab's own clips, by the stimulus's name. */
  public Map<String, OriginalClip> clips() {
    return database
        .query(
            "SELECT * FROM original_clip",
            row ->
                Map.entry(
                    row.getString("stimulus"),
                    new OriginalClip(
                        row.getString("file_name"),
                        row.getInt("width"),
                        row.getInt("height"),
                        Database.optionalDouble(row, "kbps"))))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The bit rates that are known, in kbit/s, by the stimulus's name. */
  public Map<String, Double> bitRates() {
    Map<String, Double> rates = new HashMap<>();
    clips().forEach((name, original) -> original.kbps().ifPresent(kbps -> rates.put(name, kbps)));
    return rates;
  }

  /** The name of the lab's file behind each of some references and own clips, where it is known. */
  public Map<Stimulus, String> fileNames(Collection<Stimulus> stimuli) {
    Map<String, OriginalClip> clips = clips();
    Map<Stimulus, String> names = new HashMap<>();
    for (Stimulus stimulus : stimuli) {
      Optional<String> name =
          stimulus.isReference()
              ? footage(stimulus.source()).map(StoredFootage::fileName)
              : Optional.ofNullable(clips.get(stimulus.name())).map(OriginalClip::fileName);
      name.ifPresent(known -> names.put(stimulus, known));
    }
    return names;
  }
}
