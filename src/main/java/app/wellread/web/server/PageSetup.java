package app.wellread.web.server;

import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Visitor;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.CustomizedSystemMessages;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** Prepares each page and each session. */
@SpringComponent
public class PageSetup implements VaadinServiceInitListener {
  private final ServerResources resources;

  public PageSetup(ServerResources resources) {
    this.resources = resources;
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    VaadinService service = event.getSource();
    event.addIndexHtmlRequestListener(PageSetup::prepare);
    service.setSystemMessagesProvider(info -> systemMessages());
    ClosedPages pages =
        new ClosedPages(
            resources,
            Duration.ofSeconds(service.getDeploymentConfiguration().getHeartbeatInterval()));
    service.addSessionInitListener(
        started -> {
          started.getSession().setErrorHandler(error -> show(error.getThrowable()));
          pages.watch(started.getSession());
        });
    service.addUIInitListener(
        started -> {
          started
              .getUI()
              .getReconnectDialogConfiguration()
              .setDialogText("Wellread does not answer. Trying again…");
          started
              .getUI()
              .getReconnectDialogConfiguration()
              .setDialogTextGaveUp(
                  resources.settings().desktop()
                      ? "Wellread has quit. Start it again, and it opens in a new tab."
                      : "Wellread does not answer. Check your network, or tell whoever runs its"
                          + " server.");
          pages.makeRoom(started.getUI().getSession());
        });
    service.addSessionDestroyListener(
        ended -> {
          pages.forget(ended.getSession());
          Visitor.end(ended.getSession());
        });
  }

  /** The message stays until it is closed, so that there is time to note the ID. */
  private void show(Throwable fault) {
    String message = resources.faults().report(fault);
    if (UI.getCurrent() != null) {
      Dialog dialog = Widgets.dialog("That did not work", "Close");
      dialog.add(new Paragraph(message));
      dialog.setWidth("32rem");
      dialog.open();
    }
  }

  private static CustomizedSystemMessages systemMessages() {
    CustomizedSystemMessages messages = new CustomizedSystemMessages();
    messages.setCookiesDisabledCaption("Wellread needs one cookie");
    messages.setCookiesDisabledMessage(
        "It tells your files from other people's. Allow cookies for this address, and then click"
            + " here.");
    messages.setInternalErrorCaption("Wellread ran into a fault of its own");
    messages.setInternalErrorMessage("Click here to load the page again. Your plates stay open.");
    return messages;
  }

  /**
   * Only the page's own inline scripts may run. Vaadin evaluates the code that the server sends.
   */
  private static void prepare(IndexHtmlResponse page) {
    String nonce = UUID.randomUUID().toString();
    page.getDocument().getElementsByTag("html").attr("lang", "en");
    // The theme comes before anything is drawn, and the history before Vaadin's router listens.
    for (String script : List.of("theme.js", "history.js")) {
      page.getDocument().head().appendElement("script").attr("src", "components/" + script);
    }
    page.getDocument().getElementsByTag("script").attr("nonce", nonce);
    page.getVaadinResponse()
        .setHeader(
            "Content-Security-Policy",
            Security.POLICY + "; script-src 'self' 'unsafe-eval' 'nonce-" + nonce + "'");
  }
}
