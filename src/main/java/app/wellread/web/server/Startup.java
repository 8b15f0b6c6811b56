package app.wellread.web.server;

import app.wellread.assay.Version;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** Says where the server can be reached, once it is ready. */
@SpringComponent
class Startup {
  private static final Logger LOG = LoggerFactory.getLogger(Startup.class);

  private final Environment environment;

  Startup(Environment environment) {
    this.environment = environment;
  }

  @EventListener(ApplicationReadyEvent.class)
  void announce() throws UnknownHostException {
    InetAddress address =
        InetAddress.getByName(environment.getProperty("server.address", "0.0.0.0"));
    String host =
        address.isAnyLocalAddress()
            ? "localhost"
            : address instanceof Inet6Address
                ? "[" + address.getHostAddress() + "]"
                : address.getHostAddress();
    LOG.info(
        "Wellread {} is ready at http://{}:{}{}/",
        Version.NUMBER,
        host,
        environment.getProperty("local.server.port"),
        environment.getProperty("server.servlet.context-path", ""));
    if (address.isLoopbackAddress()) {
      LOG.info(
          "Only this computer can reach it. To serve your network, start it with"
              + " --server.address=0.0.0.0 or set SERVER_ADDRESS=0.0.0.0.");
    }
  }
}
