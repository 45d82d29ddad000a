package understudy.bench;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import understudy.harness.Reply;
import understudy.harness.TestServer;

/** A loopback server that answers as if from afar: after 40 ms, and at 20 Mbit/s. */
final class SlowSite implements AutoCloseable {
  private static final int LATENCY_MILLISECONDS = 40;
  private static final int BYTES_PER_MILLISECOND = 2_500;

  private final TestServer server = new TestServer();

  SlowSite(Function<HttpExchange, Reply> origin) {
    server.serve("/blank.html", "<!DOCTYPE html>");
    server.handleTheRest(request -> delayed(origin.apply(request)));
  }

  String url(String path) {
    return server.url(path);
  }

  private static Reply delayed(Reply reply) {
    try {
      Thread.sleep(LATENCY_MILLISECONDS + reply.body().length / BYTES_PER_MILLISECOND);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
    return reply;
  }

  static byte[] gzip(byte[] bytes) {
    var packed = new ByteArrayOutputStream();
    try (var gzip =
        new GZIPOutputStream(packed) {
          {
            def.setLevel(Deflater.BEST_COMPRESSION);
          }
        }) {
      gzip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  @Override
  public void close() {
    server.close();
  }
}
