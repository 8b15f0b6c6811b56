package app.wellread.web.library;

import app.wellread.web.session.OpenStudy;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;

/**
 * Has the page drawn again when somebody else takes a kept study over, changes it or hides it. See
 * watch.js.
 */
@Tag("wellread-watch")
final class Watch extends Component {
  Watch(OpenStudy study, Runnable changed) {
    getElement().setAttribute("target", new Answer(study, study.news()));
    getElement().addEventListener("changed", event -> changed.run()).allowInert();
  }

  private record Answer(OpenStudy study, OpenStudy.News drawn) implements ElementRequestHandler {
    @Override
    public void handleRequest(
        VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner) {
      HttpStatusCode status =
          study.news().equals(drawn) ? HttpStatusCode.NO_CONTENT : HttpStatusCode.RESET_CONTENT;
      response.setStatus((study.isWithdrawn() ? HttpStatusCode.GONE : status).getCode());
    }

    @Override
    public boolean isAllowInert() {
      return true;
    }
  }
}
