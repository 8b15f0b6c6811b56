package app.wellread.web.server;

import com.vaadin.flow.server.StaticFileHandler;
import com.vaadin.flow.server.StaticFileHandlerFactory;
import com.vaadin.flow.server.StaticFileServer;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.servlet.http.HttpServletResponse;

/**
 * Has browsers check Wellread's own scripts and styles on each visit. Kept for an hour, they would
 * outlive an upgrade.
 */
@SpringComponent
class FreshScripts implements StaticFileHandlerFactory {
  private static final long serialVersionUID = 1;

  @Override
  public StaticFileHandler createHandler(VaadinService service) {
    return new StaticFileServer(service) {
      @Override
      protected void writeCacheHeaders(String path, HttpServletResponse response) {
        if (path.contains("/components/") || path.contains("/themes/")) {
          response.setHeader("Cache-Control", "no-cache");
        } else {
          super.writeCacheHeaders(path, response);
        }
      }
    };
  }
}
