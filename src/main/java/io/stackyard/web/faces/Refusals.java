package io.stackyard.web.faces;

import io.stackyard.web.Answer;
import io.stackyard.web.Failure;
import io.stackyard.web.Texts;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.FacesException;
import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.event.ExceptionQueuedEventContext;
import jakarta.faces.event.PhaseId;
import java.util.Iterator;

/** Shows what an action throws as a message on its page, so that no bean needs to catch it. */
public class Refusals extends ExceptionHandlerFactory {
  public Refusals(ExceptionHandlerFactory wrapped) {
    super(wrapped);
  }

  @Override
  public ExceptionHandler getExceptionHandler() {
    return new ExceptionHandlerWrapper(Refusals.this.getWrapped().getExceptionHandler()) {
      @Override
      public void handle() {
        Iterator<ExceptionQueuedEvent> events = getUnhandledExceptionQueuedEvents().iterator();
        while (events.hasNext()) {
          ExceptionQueuedEventContext event = events.next().getContext();
          events.remove();
          explain(event);
        }
      }
    };
  }

  private static void explain(ExceptionQueuedEventContext event) {
    FacesContext faces = event.getContext();
    Throwable thrown = event.getException();
    boolean expired = thrown instanceof ViewExpiredException;
    boolean drawing =
        PhaseId.RENDER_RESPONSE.equals(event.getPhaseId())
            || PhaseId.RESTORE_VIEW.equals(event.getPhaseId());
    if (drawing && !expired) {
      // There is no page to show it on. The gate answers with the error page.
      throw new FacesException(thrown);
    }
    Failure failure = Failure.of(thrown);
    Answer answer = CDI.current().select(Answer.class).get();
    answer.refuse(failure.key(), CDI.current().select(Texts.class).get().word(failure.detail()));
    if (expired || !faces.getPartialViewContext().isAjaxRequest()) {
      answer.reload();
    } else {
      faces.renderResponse();
    }
  }
}
