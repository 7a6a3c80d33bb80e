package flickerlab.workbench.parts;

import java.util.HashMap;
import java.util.Map;

/**
 * What has been typed or chosen in forms whose work is not done yet. A page is built anew after
 * each command and each change of page, and its forms fill themselves in again from here. So a
 * refused session, for one, keeps its subject and its task.
 */
public final class Drafts {
  private final Map<String, Map<String, String>> byForm = new HashMap<>();

  /**
   * One form's values by their fields' keys. The form adds to it, and clears it when it is done.
   */
  public Map<String, String> of(String form) {
    return byForm.computeIfAbsent(form, name -> new HashMap<>());
  }

  /** Forgets them all, as when another study is opened. */
  public void clear() {
    byForm.clear();
  }
}
