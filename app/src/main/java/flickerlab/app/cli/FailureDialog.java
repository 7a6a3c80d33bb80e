package flickerlab.app.cli;

import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/**
 * Tells why the workbench could not start, to someone who double-clicked it and has no terminal. It
 * uses Swing, since what failed is most likely JavaFX.
 */
final class FailureDialog {
  private FailureDialog() {}

  static void show(String message) {
    System.setProperty("java.awt.headless", "false");
    JTextArea words =
        new JTextArea(
            "The workbench's libraries are unpacked into your home folder. Ask whoever looks after"
                + " this computer whether programs may run from there, and show them this:\n\n"
                + message,
            8,
            70);
    words.setEditable(false);
    words.setLineWrap(true);
    words.setWrapStyleWord(true);
    JOptionPane.showMessageDialog(
        null, new JScrollPane(words), "flickerlab could not open", JOptionPane.ERROR_MESSAGE);
  }
}
