package app.wellread.web.server;

import app.wellread.assay.Version;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.web.drop.Example;
import app.wellread.web.drop.Intake;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.shell.PlateTabs;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/**
 * Works through the example before the server reports ready, so that the first visitor does not
 * wait.
 */
@SpringComponent
class Startup implements ApplicationRunner {
  private static final Logger LOG = LoggerFactory.getLogger(Startup.class);
  private static final int ROUNDS = 8;

  private final ServerResources resources;
  private final Environment environment;

  Startup(ServerResources resources, Environment environment) {
    this.resources = resources;
    this.environment = environment;
  }

  @Override
  public void run(ApplicationArguments arguments) throws IOException {
    for (int round = 0; round < ROUNDS && resources.settings().warmUp(); round++) {
      Visitor visitor = new Visitor(resources);
      try {
        Workspace workspace = visitor.newWorkspace();
        Intake.open(workspace, Example.PLATE);
        if (workspace.hasPlate()) {
          PlateTabs.rehearse(workspace);
          Format.REPORT
              .of(workspace.analysis(), Csv.EXCEL)
              .writeTo(OutputStream.nullOutputStream());
        }
      } finally {
        visitor.close();
      }
    }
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
