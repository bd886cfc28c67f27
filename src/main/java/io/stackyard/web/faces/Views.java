package io.stackyard.web.faces;

import io.stackyard.web.Language;
import io.stackyard.web.Visit;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.application.ViewHandler;
import jakarta.faces.application.ViewHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;

/** Makes a form post to the address that the browser shows, with its site and other parameters. */
public class Views extends ViewHandlerWrapper {
  public Views(ViewHandler wrapped) {
    super(wrapped);
  }

  @Override
  public String getActionURL(FacesContext context, String viewId) {
    return CDI.current().select(Visit.class).get().here().toString();
  }

  @Override
  public Locale calculateLocale(FacesContext context) {
    return Language.of((HttpServletRequest) context.getExternalContext().getRequest());
  }
}
