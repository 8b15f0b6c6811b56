package app.wellread.web;

import app.wellread.desktop.AccessKey;
import app.wellread.web.resources.ServerSettings;
import app.wellread.web.server.DesktopGate;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.theme.Theme;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** Starts the server. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(ServerSettings.class)
@Theme("wellread")
public class WebApp implements AppShellConfigurator {
  public static void start(String[] args) {
    SpringApplication.run(WebApp.class, args);
  }

  /**
   * Serves only those who have the key, and returns the port. The profile's settings are in
   * application-desktop.properties.
   */
  public static int startOnDesktop(List<String> settings, AccessKey key) {
    SpringApplication app = new SpringApplication(WebApp.class);
    app.setAdditionalProfiles("desktop");
    app.addInitializers(
        context ->
            context
                .getBeanFactory()
                .registerSingleton(
                    "desktopGate",
                    new DesktopGate(key, () -> System.exit(SpringApplication.exit(context)))));
    return app.run(settings.toArray(String[]::new))
        .getEnvironment()
        .getRequiredProperty("local.server.port", Integer.class);
  }

  @Override
  public void configurePage(AppShellSettings settings) {
    settings.addFavIcon("icon", "icon.svg", "any");
  }
}
