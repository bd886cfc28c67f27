package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.tables.DataSet;
import java.util.List;

/**
 * A site's tables as an import would leave them.
 *
 * @param warnings what was read into the files
 * @param doubts what the sender must confirm
 */
public record Merged(DataSet tables, List<Message> warnings, List<Message> doubts) {}
