package app.wellread.web.server;

import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.web.drop.Example;
import app.wellread.web.drop.Intake;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.shell.TabContents;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.io.OutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;

/**
 * Works through the example once the server is ready, so that Java has loaded and compiled its code
 * by the time that the first visitor has found a file.
 */
@SpringComponent
class WarmUp {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
  private static final int ROUNDS = 8;

  private final ServerResources resources;
  private final Thread thread = new Thread(this::run, "warm-up");
  private volatile boolean stopped;

  WarmUp(ServerResources resources) {
    this.resources = resources;
  }

  @EventListener(ApplicationReadyEvent.class)
  void start() {
    if (resources.settings().warmUp()) {
      thread.start();
    }
  }

  /** The round in hand is finished first, because it uses the upload folder. */
  @PreDestroy
  void stop() throws InterruptedException {
    stopped = true;
    thread.join();
  }

  private void run() {
    try {
      for (int round = 0; round < ROUNDS && !stopped; round++) {
        rehearse();
      }
      LOG.info("The warm-up has ended.");
    } catch (IOException | RuntimeException e) {
      LOG.error("The warm-up could not work through the example.", e);
    }
  }

  private void rehearse() throws IOException {
    Visitor visitor = new Visitor(resources);
    try {
      Workspace workspace = visitor.newWorkspace();
      new Intake(workspace).open(Example.PLATE);
      if (workspace.state().open().hasStudy()) {
        TabContents.rehearse(workspace);
        Format.REPORT
            .of(workspace.state().open().analysis(), Csv.EXCEL)
            .writeTo(OutputStream.nullOutputStream());
      }
    } finally {
      visitor.close();
    }
  }
}
