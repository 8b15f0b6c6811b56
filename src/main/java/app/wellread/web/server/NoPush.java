package app.wellread.web.server;

import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/**
 * Closes Vaadin's push endpoint. Wellread does not use it, and it would answer a page of any other
 * origin with that origin's own name.
 */
@SpringComponent
@Order(Ordered.HIGHEST_PRECEDENCE)
class NoPush extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    // Vaadin also takes a request to any other path for a push, if its query says so.
    if (request.getServletPath().startsWith("/VAADIN/push")
        || "push".equals(request.getParameter("v-r"))) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
    } else {
      chain.doFilter(request, response);
    }
  }
}
