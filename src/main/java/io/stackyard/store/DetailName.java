package io.stackyard.store;

import io.stackyard.tables.Name;

/** The name of a detail of a journal entry. Journals store its spelling, so it never changes. */
public interface DetailName extends Name {}
