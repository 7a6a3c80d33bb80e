package flickerlab.app.window;

import flickerlab.app.window.WindowLink.Request;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Time that passes only when the test lets it. Each window's process connects here through its
 * {@link WindowLink}, and answers a request once the screen shows the outcome. A test therefore
 * sees the same on a slow or busy computer as on an idle one.
 */
final class DrivenTime implements ScreenTime {
  private static final double MILLIS_BETWEEN_LOOKS_FOR_A_WINDOW = 20;

  private final ServerSocketChannel server;

  /** The window in front is the one that opened last, and comes first here. */
  private final Deque<SocketChannel> windows = new ArrayDeque<>();

  private double nowMillis;

  DrivenTime() throws IOException {
    server =
        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    server.configureBlocking(false);
  }

  @Override
  public List<String> javaOptions() {
    return List.of("-D" + WindowLink.PORT + "=" + server.socket().getLocalPort());
  }

  @Override
  public double nowMillis() {
    return nowMillis;
  }

  /** Time passes in whole ticks, and at least one. */
  @Override
  public void pass(double millis) {
    ask(Request.PASS, Math.max(1, ticksIn(millis)));
  }

  /** Lets time pass with no pulse in it, as when the computer freezes. */
  void stall(double millis) {
    ask(Request.STALL, ticksIn(millis));
  }

  @Override
  public void deliverInput() {
    ask(Request.INPUT, 0);
  }

  private static int ticksIn(double millis) {
    return (int) Math.round(millis / WindowLink.TICK_MILLIS);
  }

  private void ask(Request request, int ticks) {
    try {
      for (SocketChannel opened = server.accept(); opened != null; opened = server.accept()) {
        Socket socket = opened.socket();
        socket.setTcpNoDelay(true);
        windows.push(opened);
      }
      if (windows.isEmpty()) {
        REAL.pass(MILLIS_BETWEEN_LOOKS_FOR_A_WINDOW);
      } else if (!answers(windows.peek(), request, ticks)) {
        windows.pop().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns false if the window's process has ended. */
  private boolean answers(SocketChannel window, Request request, int ticks) {
    ByteBuffer answer = ByteBuffer.allocate(Double.BYTES);
    try {
      window.write(ByteBuffer.allocate(6).putChar(request.letter).putInt(ticks).flip());
      while (answer.hasRemaining()) {
        if (window.read(answer) < 0) {
          return false;
        }
      }
    } catch (IOException ended) {
      return false;
    }
    nowMillis += answer.getDouble(0);
    return true;
  }

  @Override
  public void close() {
    try {
      server.close();
      for (SocketChannel window : windows) {
        window.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
