package io.stackyard.stacks.operation;

import io.stackyard.store.DetailName;

/** What the journal notes about a change to a stack site. */
public enum StackDetail implements DetailName {
  PRODUCT,
  STACK
}
