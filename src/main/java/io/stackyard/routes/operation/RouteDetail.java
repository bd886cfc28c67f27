package io.stackyard.routes.operation;

import io.stackyard.store.DetailName;

/** What the journal notes about a change to a route site. */
public enum RouteDetail implements DetailName {
  ITEM,
  WAREHOUSE
}
