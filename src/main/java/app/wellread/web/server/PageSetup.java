package app.wellread.web.server;

import app.wellread.web.session.Faults;
import app.wellread.web.session.Visitor;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.communication.IndexHtmlResponse;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.UUID;

/** Prepares each page and each session. */
@SpringComponent
class PageSetup implements VaadinServiceInitListener {
  @Override
  public void serviceInit(ServiceInitEvent event) {
    event.addIndexHtmlRequestListener(PageSetup::prepare);
    event
        .getSource()
        .addSessionInitListener(
            started ->
                started
                    .getSession()
                    .setErrorHandler(
                        error -> {
                          Faults.log(error.getThrowable());
                          if (UI.getCurrent() != null) {
                            Notification.show(
                                Faults.MESSAGE, 8000, Notification.Position.BOTTOM_CENTER);
                          }
                        }));
    event.getSource().addSessionDestroyListener(ended -> Visitor.end(ended.getSession()));
  }

  /**
   * Only the page's own inline scripts may run. Vaadin evaluates the code that the server sends.
   */
  private static void prepare(IndexHtmlResponse page) {
    String nonce = UUID.randomUUID().toString();
    page.getDocument().getElementsByTag("html").attr("lang", "en");
    // Loaded before anything is drawn, so that a dark page does not flash white.
    page.getDocument().head().appendElement("script").attr("src", "components/theme.js");
    page.getDocument().getElementsByTag("script").attr("nonce", nonce);
    page.getVaadinResponse()
        .setHeader(
            "Content-Security-Policy",
            Security.POLICY + "; script-src 'self' 'unsafe-eval' 'nonce-" + nonce + "'");
  }
}
