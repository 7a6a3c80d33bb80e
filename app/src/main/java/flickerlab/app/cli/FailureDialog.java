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
    JTextArea words = new JTextArea(message, 8, 70);
    words.setEditable(false);
    words.setLineWrap(true);
    words.setWrapStyleWord(true);
    JOptionPane.showMessageDialog(
        null, new JScrollPane(words), "flickerlab could not go on", JOptionPane.ERROR_MESSAGE);
  }
}
