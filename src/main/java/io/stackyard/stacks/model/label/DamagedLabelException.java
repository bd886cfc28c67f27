package io.stackyard.stacks.model.label;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;

/** A scan has the form of a GS1 label, and breaks one of GS1's rules. */
public final class DamagedLabelException extends RefusalException {
  private static final long serialVersionUID = 1;

  public DamagedLabelException(Message fault) {
    super(LabelFault.LABEL_DAMAGED.message(fault));
  }
}
